package org.webpanel.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A site with several clusters needs Slurm's database, so scripts stand in for it. The rest is in .ci/check-slurm. */
@DisabledOnOs(OS.WINDOWS)
class SlurmTest {
    /** The jobs land on the cluster "west", and only a command that names that cluster sees them. */
    private static final Map<String, String> COMMANDS = Map.of(
            "sbatch", """
            echo "$*" >>submitted
            number=$((40 + $(wc -l <submitted)))
            echo "$number|Priority|short|10:00|$PWD/out/slurm" >>queue
            echo "sbatch: a notice from the site"
            echo "$number;west"
            """,
            "squeue", """
            if [ "$1" = --clusters=west ]; then echo "CLUSTER: west"; cat queue; fi
            """);

    @TempDir
    Path folder;

    private Invocation submit() {
        return Invocation.withSlurm(
                folder,
                "sweep",
                "../examples/studies/aspect-ratio.toml",
                "--slurm",
                "--json",
                "--out",
                folder.resolve("out"));
    }

    private void installCommands() throws IOException {
        for (Map.Entry<String, String> command : COMMANDS.entrySet()) {
            Path script = Files.writeString(
                    folder.resolve(command.getKey()), "#!/bin/sh\ncd \"${0%/*}\"\n" + command.getValue());
            assertThat(script.toFile().setExecutable(true)).isTrue();
        }
    }

    @Test
    void theMergeAndTheGuardFollowTheArrayToItsCluster() throws Exception {
        installCommands();
        JsonNode jobs = submit().json();
        assertThat(jobs).hasToString("{\"format\":1,\"array_job\":41,\"merge_job\":42,\"cluster\":\"west\"}");
        assertThat(Files.readAllLines(folder.resolve("submitted")).get(1))
                .contains("--clusters=west", "--dependency=afterany:41 ");

        Invocation again = submit();
        assertThat(again.exit()).isEqualTo(2);
        assertThat(again.err()).contains("scancel --clusters=west 41 42");
    }
}
