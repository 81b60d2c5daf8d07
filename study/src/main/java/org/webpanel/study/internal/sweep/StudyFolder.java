package org.webpanel.study.internal.sweep;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.study.internal.CaseReader;
import org.webpanel.study.internal.Plan;
import org.webpanel.study.internal.files.ResultFolder;

/** The folder of a study, format 1: the case in {@code study.toml}, and the finished rows under {@code parts}. */
public final class StudyFolder {
    public static final String TABLE = "results.csv";

    private static final String CASE = "study.toml";
    private static final String FIRST_LINE = "# webpanel study, format 1; data ";
    private static final String SHARDS = "shards";

    final Path path;

    public StudyFolder(Path path) {
        this.path = path;
    }

    private Path parts() {
        return path.resolve("parts");
    }

    Journal journal(Plan plan) throws IOException {
        return new Journal(parts(), plan.runs());
    }

    /** Refuses a folder that holds another study, or a table of unknown origin. */
    void requireFree(CaseReader study, Plan plan) throws IOException {
        if (!Files.exists(path.resolve(CASE))) {
            // Another shard may be starting at this moment, so look again after seeing its files.
            if ((Files.exists(path.resolve(TABLE)) || Files.exists(parts())) && !Files.exists(path.resolve(CASE))) {
                throw refusal("holds a " + TABLE + " or a folder parts, but no " + CASE + " to say of which study");
            }
        } else if (!stored().essence().equals(study.essence())) {
            throw refusal("holds a different study, whose case is in " + CASE);
        } else if (!Files.readString(path.resolve(CASE)).startsWith(FIRST_LINE + study.dataDigest(plan) + "\n")) {
            throw refusal("holds a different study: its survey or history has changed since");
        }
    }

    private InvalidInputException refusal(String problem) {
        return new InvalidInputException("", problem + ". Choose another folder with --out, or remove this one")
                .at(path.toString());
    }

    /** Makes it this study's, unless it is another's. */
    void claim(CaseReader study, Plan plan) throws IOException {
        requireFree(study, plan);
        if (!Files.exists(path.resolve(CASE))) {
            ResultFolder.addLarge(
                    path, CASE, text -> text.write(FIRST_LINE + study.dataDigest(plan) + "\n" + study.toToml()));
            requireFree(study, plan);
        }
    }

    /** The case as it was stored. The files that it names are not beside it, so it gives only the plan. */
    CaseReader stored() throws IOException {
        if (!Files.isRegularFile(path.resolve(CASE))) {
            throw new InvalidInputException(
                            "", "holds no study: there is no " + CASE + ". Name the output folder of a sweep")
                    .at(path.toString());
        }
        if (!Files.readString(path.resolve(CASE), StandardCharsets.ISO_8859_1).startsWith(FIRST_LINE)) {
            throw refusal("holds a " + CASE + " that this version of webpanel did not write");
        }
        return CaseReader.of(
                Files.readString(path.resolve(CASE)), path.resolve(CASE).toString(), path, List.of());
    }

    /** The number of shards in which the study was last run. */
    int shardCount() throws IOException {
        String count = Files.exists(parts().resolve(SHARDS))
                ? Files.readString(parts().resolve(SHARDS)).strip()
                : "";
        return count.matches("[1-9][0-9]{0,6}") ? Integer.parseInt(count) : 1;
    }

    void setShardCount(int count) throws IOException {
        if (count != shardCount()) {
            ResultFolder.addLarge(parts(), SHARDS, text -> text.write(count + "\n"));
        }
    }

    /** The shards that still have runs to do, if the study is cut into so many. */
    static int[] missingShards(Journal journal, int count) {
        return journal.missing()
                .map(run -> Shard.of(run, count))
                .sorted()
                .distinct()
                .toArray();
    }
}
