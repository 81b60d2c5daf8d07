package org.webpanel.io.internal.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.webpanel.io.internal.table.Workbook.Sheet;
import org.webpanel.io.internal.text.PlainText;
import org.webpanel.io.internal.text.Spelling;

/** Opens a workbook, and chooses the sheet to read. */
final class SheetChoice {
    private static final int ROWS_TO_JUDGE = 200;

    /** A sheet with fewer rows of numbers than this holds only notes. */
    private static final int LEAST_ROWS = 4;

    /** A list of settings, each a word and a number, has fewer rows than this. */
    private static final int MOST_SETTINGS = 20;

    /** What the first rows of a sheet show. */
    private record Sample(Sheet sheet, long rowsOfNumbers, boolean named, boolean settings) {}

    private SheetChoice() {}

    static <T> T read(TableSource source, ColumnKind kind, Function<Table, T> reader) throws IOException {
        try (ZipFile zip = new ZipFile(source.file().toFile(), StandardCharsets.ISO_8859_1)) {
            Workbook book = new Workbook(source, zip);
            if (book.sheets.isEmpty()) {
                throw source.fault("has no sheet; check that it is the right file");
            }
            List<String> warnings = new ArrayList<>();
            Sheet sheet = source.setting("sheet").isEmpty()
                    ? likeliest(book, source, kind, warnings)
                    : named(book.sheets, source);
            Table table = new Table(source, new SheetRows(source, book, sheet, warnings), Table.SHEET, 0, warnings);
            return reader.apply(table);
        } catch (XMLStreamException e) {
            throw source.unreadable(e);
        }
    }

    private static Sheet named(List<Sheet> sheets, TableSource source) {
        String wanted = PlainText.of(source.setting("sheet")).strip();
        return Stream.concat(
                        sheets.stream()
                                .filter(sheet ->
                                        PlainText.of(sheet.name()).strip().equalsIgnoreCase(wanted)),
                        sheets.stream()
                                .skip(wanted.matches("[1-9][0-9]{0,5}") ? Integer.parseInt(wanted) - 1 : sheets.size()))
                .findFirst()
                .orElseThrow(() -> source.fault("has no sheet " + Spelling.quote(wanted) + "; "
                        + Spelling.suggest(
                                wanted, sheets.stream().map(Sheet::name).toList())));
    }

    /** If several sheets hold numbers, it prefers the one with a fitting header, or else the one without settings. */
    private static Sheet likeliest(Workbook book, TableSource source, ColumnKind kind, List<String> warnings)
            throws IOException, XMLStreamException {
        List<Sample> samples = new ArrayList<>();
        for (Sheet sheet : book.sheets.stream().filter(Sheet::visible).toList()) {
            samples.add(sample(sheet, new SheetRows(source, book, sheet, new ArrayList<>()), kind));
        }
        List<Sample> filled = samples.stream()
                .filter(sample -> sample.rowsOfNumbers >= LEAST_ROWS)
                .toList();
        if (filled.size() <= 1) {
            return samples.stream()
                    .max(Comparator.comparingLong(Sample::rowsOfNumbers))
                    .map(Sample::sheet)
                    .orElse(book.sheets.get(0));
        }
        String names = filled.stream()
                .limit(20)
                .map(sample -> Spelling.quote(sample.sheet.name()))
                .collect(Collectors.joining(", "));
        boolean anyNamed = filled.stream().anyMatch(Sample::named);
        List<Sample> likely = filled.stream()
                .filter(sample -> anyNamed ? sample.named : !sample.settings)
                .toList();
        if (likely.size() != 1) {
            throw source.fault("has numbers on the sheets " + names + "; choose one with " + source.keyOf("sheet"));
        }
        warnings.add("Of the sheets " + names + ", the one read is "
                + Spelling.quote(likely.get(0).sheet.name()) + ". Another is chosen with " + source.keyOf("sheet")
                + ".");
        return likely.get(0).sheet;
    }

    private static Sample sample(Sheet sheet, SheetRows rows, ColumnKind kind) {
        List<TableRow> head = Stream.generate(() -> rows.next(line -> false))
                .takeWhile(Objects::nonNull)
                .limit(ROWS_TO_JUDGE)
                .toList();
        List<TableRow> filled = head.stream()
                .filter(row -> row.hasNumbers() || row.cells().contains(SheetRows.UNCALCULATED))
                .toList();
        boolean settings = filled.size() < MOST_SETTINGS && filled.stream().allMatch(SheetChoice::isSetting);
        return new Sample(sheet, filled.size(), head.stream().anyMatch(kind::isHeadedBy), settings);
    }

    private static boolean isSetting(TableRow row) {
        int[] numeric = row.numericColumns();
        return numeric.length == 1 && !row.cell(numeric[0] - 1).isEmpty() && !row.startsWithDigit(numeric[0] - 1);
    }
}
