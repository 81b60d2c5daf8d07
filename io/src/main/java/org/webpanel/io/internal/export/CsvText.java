package org.webpanel.io.internal.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;

/** This class writes CSV that is safe to open in a spreadsheet. */
public final class CsvText {
    /** A formula could start at these places. A European spreadsheet starts a cell after each semicolon. */
    private static final Pattern FORMULA =
            Pattern.compile("(^|;)(?=[\\s\"]*+(?:[=+@＝＋＠－]|-(?![0-9.]+(?:e-?[0-9]+)?$)))");

    private CsvText() {}

    /** The row has no line ending. Each cell stays on one line, and a spreadsheet never runs it as a formula. */
    public static String row(List<String> cells) {
        String line = table(List.of(cells.stream().map(CsvText::harmless).toList()));
        return line.substring(0, line.length() - 1);
    }

    /** The cells must hold no user's text, since they are only quoted. */
    static String table(List<List<String>> rows) {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .bufferSize(0)
                .build(text)) {
            rows.forEach(csv::writeRecord);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static String harmless(String text) {
        String line = text.chars().anyMatch(Character::isISOControl) ? text.replaceAll("\\p{Cc}", " ") : text;
        return FORMULA.matcher(line).replaceAll("$1'");
    }
}
