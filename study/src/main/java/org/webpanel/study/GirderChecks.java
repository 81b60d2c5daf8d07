package org.webpanel.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.webpanel.study.internal.CaseReader;
import org.webpanel.study.internal.check.CheckedGirder;

/**
 * The design checks of a case's whole girder, by historical methods. They are no proof of compliance with a current
 * code.
 */
public final class GirderChecks {
    private final CheckedGirder girder;

    private GirderChecks(CaseReader reader) {
        girder = CheckedGirder.of(reader.title(), reader.girder());
    }

    /**
     * Reads a case file, which needs no {@code [load]}, and makes its checks.
     *
     * @param settings changes to make to it, each {@code KEY=VALUE}
     * @throws org.webpanel.solver.InvalidInputException if the file cannot be read, or anything in it is wrong
     */
    public static GirderChecks read(Path file, String... settings) {
        return new GirderChecks(CaseReader.open(file, List.of(settings)));
    }

    /** Like {@link #read}, for the text of a case file. */
    public static GirderChecks parse(String toml, String... settings) {
        return new GirderChecks(CaseReader.of(toml, "case", Path.of(""), List.of(settings)));
    }

    /** A check's value in mm, MPa and N. It is empty unless the case has that check, with its inputs and in range. */
    public OptionalDouble value(String id) {
        return girder.sheet().find(id).map(check -> check.outcome().value()).orElse(OptionalDouble.empty());
    }

    /** In a few sentences, with the governing check. */
    public String verdict() {
        return girder.verdict();
    }

    /** About inputs that are doubtful. */
    public List<String> warnings() {
        return girder.warnings();
    }

    /** The content of {@code checks.json}, on one line. */
    public String toJson() {
        return girder.json(false);
    }

    /**
     * Writes the calculation sheet, its plots and the JSON, whole or not at all. A run's files there are left alone.
     */
    public Results.Saved save(Path folder) throws IOException {
        return girder.save(folder);
    }
}
