package org.webpanel.io.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.webpanel.io.internal.text.Encodings;
import org.webpanel.io.internal.text.PlainText;
import org.webpanel.io.internal.text.Spelling;
import org.webpanel.solver.InvalidInputException;

/** Reads the rows of a text table, whatever its encoding, line ends and separator. */
final class TextRows {
    private static final int HEAD_CHARACTERS = 1 << 17;
    private static final Pattern DATE = Pattern.compile("(?i)[0-9]{1,4}[-/.][0-9]{1,2}[-/.][0-9]{1,4}|date|datum");
    private static final Pattern TIME = Pattern.compile("(?i)[0-9]{1,2}:[0-9]{2}.*|time|uhrzeit|zeit");

    private TextRows() {}

    static <T> T read(TableSource source, ColumnKind kind, Function<Table, T> reader) throws IOException {
        TextScan scan = TextScan.of(source);
        Charset charset = charset(source, scan);
        char separator = Separator.of(source, kind, firstLines(source, charset));
        try (Reader text = open(source, charset)) {
            Iterator<TextLine> lines = CsvReader.builder()
                    .fieldSeparator(separator)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .allowExtraCharsAfterClosingQuote(true)
                    .maxBufferSize(TableLimits.LINE_CHARACTERS)
                    .build(new TextLine(source, separator), text)
                    .iterator();
            Table.Rows rows = shortcut -> {
                while (lines.hasNext()) {
                    TextLine line = lines.next();
                    TableRow row = shortcut.test(line) ? null : row(source, line, separator, kind);
                    if (row != null && row.width() > 0) {
                        return row;
                    }
                }
                return null;
            };
            return reader.apply(new Table(source, rows, separator, scan.lines(), new ArrayList<>()));
        } catch (CsvParseException e) {
            if (e.getCause() instanceof InvalidInputException fault) {
                throw fault;
            }
            throw source.fault(
                    "has a row past the limit of 1 MB, or a quotation mark that is not closed; give one reading a row");
        }
    }

    private static Charset charset(TableSource source, TextScan scan) throws IOException {
        String given = source.setting("encoding");
        if (!given.isEmpty()) {
            return Encodings.named(given)
                    .orElseThrow(() ->
                            source.fault("cannot be read in the unknown encoding " + Spelling.quote(given) + "; set "
                                    + source.keyOf("encoding") + " to one such as UTF-8, Shift_JIS or windows-1252"));
        }
        try (InputStream in = Files.newInputStream(source.file())) {
            return Encodings.wide(in.readNBytes(4096)).orElseGet(() -> Encodings.narrow(scan.sample()));
        }
    }

    private static List<String> firstLines(TableSource source, Charset charset) throws IOException {
        CharBuffer start = CharBuffer.allocate(HEAD_CHARACTERS);
        try (Reader text = open(source, charset)) {
            while (start.hasRemaining() && text.read(start) >= 0) {
                // One read may give only a part.
            }
        }
        String text = start.flip().toString();
        if (text.indexOf(0) >= 0) {
            throw source.fault(
                    "is not a text table or an xlsx workbook; save it as CSV or xlsx, or name its encoding with "
                            + source.keyOf("encoding"));
        }
        return text.lines()
                .map(line -> PlainText.of(line).replaceAll("^ ++|(?<! ) ++$", ""))
                .filter(line -> !line.isBlank())
                .limit(Table.HEAD_ROWS)
                .toList();
    }

    /** Drops a byte-order mark, and makes full-width commas and spaces plain, since they may separate cells. */
    private static Reader open(TableSource source, Charset charset) throws IOException {
        Reader text = new BufferedReader(new InputStreamReader(Files.newInputStream(source.file()), charset));
        text.mark(1);
        if (text.read() != '\uFEFF') {
            text.reset();
        }
        return new FilterReader(text) {
            @Override
            public int read(char[] into, int offset, int length) throws IOException {
                int count = super.read(into, offset, length);
                for (int k = offset; k < offset + count; k++) {
                    if (into[k] >= '\u3000') {
                        int plain = "\u3000\uFF0C\uFF1B".indexOf(into[k]);
                        into[k] = plain < 0 ? into[k] : " ,;".charAt(plain);
                    }
                }
                return count;
            }
        };
    }

    private static TableRow row(TableSource source, TextLine line, char separator, ColumnKind kind) {
        List<String> fields = line.fields();
        if (!line.isSimple() && fields.stream().anyMatch(field -> holdsRows(field, separator))) {
            throw source.fault(
                    line.number, "opens a quotation mark that takes in the rows after it; close it or remove it");
        }
        return TableRow.of(line.number, separator == ' ' ? words(fields, kind) : fields);
    }

    /** A cell may hold several lines of text, but not of data. */
    private static boolean holdsRows(String field, char separator) {
        return field.lines()
                .skip(1)
                .flatMap(line -> Arrays.stream(line.split(Pattern.quote(String.valueOf(separator)))))
                .anyMatch(cell -> NumberCells.looksNumeric(cell.strip()));
    }

    /** A run of spaces is one separator. A unit belongs to the word before it, and a time to its date. */
    static List<String> words(List<String> fields, ColumnKind kind) {
        List<String> words = new ArrayList<>();
        for (String field : fields) {
            if (field.isEmpty()) {
                continue;
            }
            String last = words.isEmpty() ? "" : words.get(words.size() - 1);
            if (!last.isEmpty() && belongsTo(last, field, kind)) {
                words.set(words.size() - 1, last + " " + field);
            } else {
                words.add(field);
            }
        }
        return words;
    }

    private static boolean belongsTo(String last, String word, ColumnKind kind) {
        if (last.equals("#") || last.equals("%")) {
            return true;
        }
        if (word.indexOf(':') > 0 || Character.isLetter(word.charAt(0))) {
            return (TIME.matcher(word).matches() && DATE.matcher(last).matches())
                    || (word.matches("[AP]M") && last.contains(":"))
                    || ((kind.hasUnit(word) || word.equals("in") || last.endsWith(" in"))
                            && !kind.hasUnit(last)
                            && !last.matches("m?s|sec"));
        }
        return (word.startsWith("(") || word.startsWith("[")) && !last.startsWith("(") && !last.startsWith("[");
    }
}
