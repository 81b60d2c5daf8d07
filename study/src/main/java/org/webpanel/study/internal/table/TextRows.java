package org.webpanel.study.internal.table;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows of a text table, whatever its encoding, line ends and separator. */
final class TextRows {
    private static final int LINES_TO_JUDGE = 200;
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?[0-9]+(,[0-9]+)?");

    /** Stands for the separator of a file with one column. */
    private static final char NONE = '\t';

    private final TableSource source;
    private final Charset charset;
    final char separator;

    /** Takes the first bytes of the file. */
    TextRows(TableSource source, byte[] head) {
        this.source = source;
        charset = Encodings.guessed(head);
        String text = new String(head, charset);
        if (text.indexOf(0) >= 0) {
            throw source.fault("is not a text table or an xlsx workbook; save it as CSV or xlsx");
        }
        separator = separatorOf(text.lines()
                .map(TableRow::plain)
                .filter(line -> !line.isBlank())
                .limit(LINES_TO_JUDGE)
                .toList());
    }

    private char separatorOf(List<String> lines) {
        List<String> data = lines.stream()
                .filter(line ->
                        Pattern.compile("[\\s,;|\"]+").splitAsStream(line).anyMatch(NumberCells::looksNumeric))
                .toList();
        // The later lines are clear of any title.
        List<String> late = data.subList(data.size() / 3, data.size()).stream()
                .map(line -> line.replaceAll("\"[^\"]*\"", "text"))
                .toList();
        for (char mark : new char[] {';', '\t', '|'}) {
            if (most(late, line -> line.indexOf(mark) >= 0)) {
                return mark;
            }
        }
        if (late.stream().noneMatch(line -> line.contains(","))) {
            return most(late, line -> line.strip().contains(" ")) ? ' ' : NONE;
        }
        if (most(
                late,
                line -> line.strip().contains(" ")
                        && Pattern.compile(" +")
                                .splitAsStream(line)
                                .allMatch(word -> !word.contains(",") || NumberCells.looksNumeric(word)))) {
            return ' ';
        }
        return most(late, line -> DECIMAL_COMMA.matcher(line.strip()).matches()) && hasDecimalCommas(lines)
                ? NONE
                : ',';
    }

    private static boolean most(List<String> lines, Predicate<String> test) {
        return 2 * lines.stream().filter(test).count() > lines.size();
    }

    /** Whether lines such as 12,5 are one column of decimals, and not two of whole numbers. */
    private boolean hasDecimalCommas(List<String> lines) {
        if (!source.decimal().isEmpty()) {
            return source.decimal().equals(",");
        }
        List<String> data = lines.stream()
                .map(String::strip)
                .filter(line -> DECIMAL_COMMA.matcher(line).matches())
                .toList();
        int first = lines.stream().map(String::strip).toList().indexOf(data.get(0));
        if (first > 0 && lines.get(first - 1).contains(",")) {
            return false;
        }
        double[] leading = data.stream()
                .mapToDouble(line -> Double.parseDouble(line.replaceFirst(",.*", "")))
                .toArray();
        if (data.stream().anyMatch(line -> !line.contains(",") || line.matches(".*,0[0-9]+"))) {
            return true;
        }
        if (leading.length > 2 && IntStream.range(1, leading.length).allMatch(k -> leading[k] > leading[k - 1])) {
            return false;
        }
        if (first > 0) {
            return true;
        }
        throw source.fault("a row such as " + data.get(0)
                + " could be one number with a decimal comma, or two whole numbers; add a header, or set "
                + source.option().apply("decimal") + " to \",\" or \".\"");
    }

    Stream<TableRow> open() throws IOException {
        Reader text = new BufferedReader(new InputStreamReader(Files.newInputStream(source.file()), charset));
        text.mark(1);
        if (text.read() != '\uFEFF') {
            text.reset();
        }
        return CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .ofCsvRecord(text)
                .stream()
                .map(record -> TableRow.of(
                        record.getStartingLineNumber(),
                        separator == ' ' ? words(record.getFields()) : record.getFields()));
    }

    /** A run of spaces is one separator, and a unit in brackets belongs to the name before it. */
    private static List<String> words(List<String> fields) {
        List<String> words = new ArrayList<>();
        for (String field : fields) {
            if (!words.isEmpty()
                    && (field.startsWith("(") || field.startsWith("["))
                    && !words.get(words.size() - 1).matches("[(\\[].*")) {
                words.set(words.size() - 1, words.get(words.size() - 1) + " " + field);
            } else if (!field.isEmpty() && !field.equals("#")) {
                words.add(field);
            }
        }
        return words;
    }
}
