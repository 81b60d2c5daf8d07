package org.webpanel.study.internal.sweep;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.webpanel.io.internal.casefile.CaseReader;
import org.webpanel.io.internal.casefile.ExperimentDesign;
import org.webpanel.io.internal.folder.FolderUpdate;
import org.webpanel.io.internal.folder.ResultFolder;
import org.webpanel.solver.InvalidInputException;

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

    RowLog rowLog(ExperimentDesign design) throws IOException {
        return new RowLog(parts(), design.runs());
    }

    /** Refuses a folder that holds another study, or a table of unknown origin. */
    void requireFree(CaseReader study, ExperimentDesign design) throws IOException {
        if (!Files.exists(path.resolve(CASE))) {
            // Another shard may be starting at this moment, so look again after seeing its files.
            if ((Files.exists(path.resolve(TABLE)) || Files.exists(parts())) && !Files.exists(path.resolve(CASE))) {
                throw refusal("holds a " + TABLE + " or a folder parts, but no " + CASE + " to say of which study");
            }
        } else if (!stored().canonicalText().equals(study.canonicalText())) {
            throw refusal("holds a different study, whose case is in " + CASE);
        } else if (!Files.readString(path.resolve(CASE)).startsWith(FIRST_LINE + study.dataDigest(design) + "\n")) {
            throw refusal("holds a different study: its survey or history has changed since");
        }
    }

    private InvalidInputException refusal(String problem) {
        return new InvalidInputException("", problem + ". Choose another folder with --out, or remove this one")
                .at(path.toString());
    }

    /** Stores the study's case in the folder, and refuses a folder that another study has taken. */
    void claim(CaseReader study, ExperimentDesign design) throws IOException {
        // The shards of a study that is already stored need no lock, so a thousand can start at once.
        if (!Files.exists(path.resolve(CASE))) {
            requireFree(study, design);
            try (FolderUpdate update = FolderUpdate.open(path)) {
                if (!Files.exists(path.resolve(CASE))) {
                    update.put(CASE, text -> text.write(FIRST_LINE + study.dataDigest(design) + "\n" + study.toToml()));
                    update.commit();
                }
            }
        }
        // Another command may have stored its study since the first look.
        requireFree(study, design);
    }

    /** Reads the stored case. Its data files are not beside it, so it can list the runs but cannot solve them. */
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

    /** Returns the number of shards in which the study was last run. */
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

    /** Returns the shards that still have runs to do when the study is cut into {@code count} shards. */
    static int[] missingShards(RowLog rowLog, int count) {
        return rowLog.missing()
                .map(run -> Shard.of(run, count))
                .sorted()
                .distinct()
                .toArray();
    }
}
