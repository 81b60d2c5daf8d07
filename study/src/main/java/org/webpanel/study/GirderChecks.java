package org.webpanel.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.webpanel.io.internal.casefile.CaseReader;
import org.webpanel.study.internal.command.CheckedGirder;

/** These design checks cover a whole girder by historical methods. They do not prove compliance with a code. */
public final class GirderChecks {
    private final CheckedGirder girder;

    private GirderChecks(CaseReader reader) {
        girder = CheckedGirder.of(reader.girder(), reader.title());
    }

    /**
     * Reads a case file, which needs no {@code [load]}, and makes its checks.
     *
     * @param settings changes to the case, each written as {@code KEY=VALUE}
     * @throws org.webpanel.solver.InvalidInputException if the file cannot be read, or anything in it is wrong
     */
    public static GirderChecks read(Path file, String... settings) {
        return new GirderChecks(CaseReader.open(file, List.of(settings)));
    }

    /** Does the same as {@link #read} for the text of a case file. */
    public static GirderChecks parse(String toml, String... settings) {
        return new GirderChecks(CaseReader.of(toml, "case", Path.of(""), List.of(settings)));
    }

    /** Returns a check's value in mm, MPa and N. It is empty if the check is absent or could not be made. */
    public OptionalDouble value(String id) {
        return girder.sheet().find(id).map(check -> check.outcome().value()).orElse(OptionalDouble.empty());
    }

    /** Returns the verdict in a few sentences, which name the governing check. */
    public String verdict() {
        return girder.verdict();
    }

    /** Returns a sentence for each input that is possible but unlikely. */
    public List<String> warnings() {
        return girder.warnings();
    }

    /** Returns the content of {@code checks.json}, on one line. */
    public String toJson() {
        return girder.json(false);
    }

    /**
     * Writes the calculation sheet, its plots and the JSON, whole or not at all. A run's files there are left alone.
     */
    public Results.Saved save(Path folder) throws IOException {
        return new SavedFiles(girder.save(folder));
    }
}
