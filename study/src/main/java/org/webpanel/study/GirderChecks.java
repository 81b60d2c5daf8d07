package org.webpanel.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.webpanel.girder.internal.sheet.Sheet;
import org.webpanel.study.internal.CaseReader;
import org.webpanel.study.internal.GirderCase;
import org.webpanel.study.internal.check.CheckFiles;
import org.webpanel.study.internal.check.CheckJson;
import org.webpanel.study.internal.check.CheckTable;
import org.webpanel.study.internal.check.Given;

/**
 * The design checks of a case's whole girder, by historical methods. They are no proof of compliance with a current
 * code.
 */
public final class GirderChecks {
    private final String title;
    private final List<Given> inputs;
    private final Sheet sheet;

    GirderChecks(String title, GirderCase girder) {
        this.title = title;
        inputs = girder.inputs();
        sheet = girder.design().check();
    }

    /**
     * Reads a case file, which needs no {@code [load]}, and makes its checks.
     *
     * @param settings changes to make to it, each {@code KEY=VALUE}
     * @throws InvalidInputException if the file cannot be read, or anything in it is wrong
     */
    public static GirderChecks read(Path file, String... settings) {
        return from(CaseReader.open(file, List.of(settings)));
    }

    /** Like {@link #read}, for the text of a case file. */
    public static GirderChecks parse(String toml, String... settings) {
        return from(CaseReader.of(toml, "case", Path.of(""), List.of(settings)));
    }

    private static GirderChecks from(CaseReader reader) {
        return new GirderChecks(reader.title(), reader.girder());
    }

    public String title() {
        return title;
    }

    /** A check's value in mm, MPa and N. It is empty unless the case has that check, with its inputs and in range. */
    public OptionalDouble value(String id) {
        return sheet.find(id).map(check -> check.outcome().value()).orElse(OptionalDouble.empty());
    }

    /** In a few sentences, with the governing check. */
    public String verdict() {
        return new CheckTable(sheet).verdict();
    }

    /** Every check as plain text, the governing one first. */
    public String table() {
        return new CheckTable(sheet).text();
    }

    /** About inputs that are doubtful. */
    public List<String> warnings() {
        return sheet.warnings();
    }

    /** The content of {@code checks.json}, on one line. */
    public String toJson() {
        return CheckJson.of(title, inputs, sheet, false);
    }

    /**
     * Writes the calculation sheet, its plots and the JSON, whole or not at all. A run's files there are left alone.
     */
    public Results.Saved save(Path folder) throws IOException {
        return CheckFiles.save(title, inputs, sheet, folder);
    }

    Sheet sheet() {
        return sheet;
    }
}
