package org.webpanel.study.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.webpanel.study.internal.Spelling;

/** The rows of one sheet of an xlsx workbook. */
final class SheetRows {
    private static final int ROWS_TO_JUDGE = 200;

    private SheetRows() {}

    static Stream<TableRow> open(TableSource source) throws IOException {
        ReadableWorkbook book = new ReadableWorkbook(source.file().toFile());
        try {
            return rows(chosen(book, source)).onClose(() -> {
                try {
                    book.close();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (IOException | RuntimeException e) {
            book.close();
            throw e;
        }
    }

    /** The sheet that was named, or else the only one with a table of numbers. */
    private static Sheet chosen(ReadableWorkbook book, TableSource source) throws IOException {
        List<Sheet> sheets = book.getSheets().toList();
        if (!source.sheet().isEmpty()) {
            return sheets.stream()
                    .filter(sheet -> sheet.getName()
                            .strip()
                            .equalsIgnoreCase(source.sheet().strip()))
                    .findFirst()
                    .orElseThrow(() -> source.fault("has no sheet " + Spelling.quote(source.sheet()) + "; "
                            + Spelling.suggest(source.sheet(), names(sheets))));
        }
        List<Sheet> filled = new ArrayList<>();
        for (Sheet sheet : sheets) {
            try (Stream<TableRow> rows = rows(sheet)) {
                if (rows.limit(ROWS_TO_JUDGE)
                                .filter(row -> row.numericColumns().length > 0)
                                .count()
                        >= 4) {
                    filled.add(sheet);
                }
            }
        }
        if (filled.size() > 1) {
            throw source.fault("has numbers on the sheets " + String.join(", ", names(filled)) + "; choose one with "
                    + source.option().apply("sheet"));
        }
        return (filled.isEmpty() ? sheets : filled).get(0);
    }

    private static List<String> names(List<Sheet> sheets) {
        return sheets.stream().map(Sheet::getName).toList();
    }

    private static Stream<TableRow> rows(Sheet sheet) throws IOException {
        return sheet.openStream()
                .map(row -> TableRow.of(
                        row.getRowNum(),
                        IntStream.range(0, row.getCellCount())
                                .mapToObj(k -> row.getOptionalCell(k)
                                        .map(SheetRows::text)
                                        .orElse(""))
                                .toList()));
    }

    /** A number as it is stored, not as it is shown; for a formula, its last result. */
    private static String text(Cell cell) {
        return cell.getType() == CellType.BOOLEAN
                ? "TRUE or FALSE"
                : Objects.requireNonNullElse(
                        cell.getType() == CellType.STRING ? cell.getText() : cell.getRawValue(), "");
    }
}
