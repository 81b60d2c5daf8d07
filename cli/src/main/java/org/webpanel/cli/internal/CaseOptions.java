package org.webpanel.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.webpanel.study.Case;
import org.webpanel.study.GirderChecks;
import org.webpanel.study.internal.CaseReader;
import picocli.CommandLine.Option;

/** The option that every command with a case file shares. */
final class CaseOptions {
    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Changes one value of the case. Lists count from 1.")
    private List<String> settings = new ArrayList<>();

    CaseReader reader(Path file) {
        return CaseReader.open(file, settings);
    }

    /** The arguments that give another process the same case. */
    List<String> arguments(Path file) {
        return Stream.concat(Stream.of(file.toString()), settings.stream().map(setting -> "--set=" + setting))
                .toList();
    }

    Case read(Path file) {
        return Case.read(file, settings.toArray(String[]::new));
    }

    GirderChecks check(Path file) {
        return GirderChecks.read(file, settings.toArray(String[]::new));
    }
}
