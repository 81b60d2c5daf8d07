package org.webpanel.postprocess.internal.export;

import java.util.regex.Pattern;

/** Text in a cell of a CSV file. */
public final class CsvText {
    /** Where a formula could start. A European spreadsheet starts a cell after each semicolon. */
    private static final Pattern FORMULA =
            Pattern.compile("(^|;)(?=[\\s\"]*+(?:[=+@＝＋＠－]|-(?![0-9.]+(?:e-?[0-9]+)?$)))");

    private CsvText() {}

    /** On one line, quoted if need be, and never something that a spreadsheet would run as a formula. */
    public static String cell(String text) {
        String line = text.chars().anyMatch(Character::isISOControl) ? text.replaceAll("\\p{Cc}", " ") : text;
        String safe = FORMULA.matcher(line).replaceAll("$1'");
        return safe.contains(",") || safe.contains("\"") ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }
}
