package org.webpanel.study.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.webpanel.study.internal.Spelling;

/** A table on its way through: its first rows, by which to judge its layout, and then all its rows in order. */
final class Table {
    private static final int HEAD_BYTES = 1 << 16;
    private static final int HEAD_ROWS = 200;

    final TableSource source;
    final List<TableRow> head = new ArrayList<>();

    private final Iterator<TableRow> rest;
    private final boolean semicolons;

    private Table(TableSource source, Stream<TableRow> rows, boolean semicolons) {
        this.source = source;
        this.semicolons = semicolons;
        rest = rows.filter(row -> !row.cells().isEmpty()).iterator();
        while (head.size() < HEAD_ROWS && rest.hasNext()) {
            head.add(rest.next());
        }
    }

    /** Opens a file for a reader, and turns whatever goes wrong with the file itself into a message. */
    static <T> T read(TableSource source, Function<Table, T> reader) {
        try {
            if (Files.exists(source.file()) && !Files.isRegularFile(source.file())) {
                throw source.fault("is not a file; name a CSV or xlsx file");
            }
            byte[] start;
            try (InputStream in = Files.newInputStream(source.file())) {
                start = in.readNBytes(HEAD_BYTES);
            }
            Optional<TextRows> text = start.length >= 4 && ReadableWorkbook.isOOXMLZipHeader(start)
                    ? Optional.empty()
                    : Optional.of(new TextRows(source, start));
            try (Stream<TableRow> rows = text.isPresent() ? text.get().open() : SheetRows.open(source)) {
                return reader.apply(new Table(
                        source,
                        rows,
                        text.filter(given -> given.separator == ';').isPresent()));
            }
        } catch (NoSuchFileException e) {
            throw source.fault("no such file; a name in a case is taken from the case file's folder");
        } catch (AccessDeniedException e) {
            throw source.fault("cannot be read; check its permissions");
        } catch (IOException
                | UncheckedIOException
                | CsvParseException
                | ExcelReaderException
                | NumberFormatException
                | NoSuchElementException e) {
            throw source.fault("cannot be read as a table (" + Spelling.quote(String.valueOf(e.getMessage()))
                    + "); save it again as CSV or xlsx");
        }
    }

    /** For these columns, from a row of the head onwards. */
    NumberCells numbers(int firstRow, int... columns) {
        return new NumberCells(
                source,
                head.stream()
                        .skip(firstRow)
                        .flatMap(row -> Arrays.stream(columns).mapToObj(row::cell))
                        .toList(),
                semicolons);
    }

    /** Once only, from a row of the head to the end of the file. */
    void forEachRow(int firstRow, Consumer<TableRow> action) {
        head.subList(firstRow, head.size()).forEach(action);
        rest.forEachRemaining(action);
    }
}
