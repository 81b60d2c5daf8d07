package org.webpanel.study.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** A table on its way through: its first rows, by which to judge its layout, and then all its rows in order. */
final class Table {
    /** Stands for the separator of a workbook's cells. */
    static final char SHEET = 0;

    static final int HEAD_ROWS = 600;
    private static final int HEAD_CELLS = 200_000;

    final TableSource source;
    final char separator;
    final List<TableRow> head = new ArrayList<>();

    /** What was assumed, and could be wrong. */
    final List<String> warnings = new ArrayList<>();

    /** The lines of a text file that are not blank; zero for a sheet, which has a million at most. */
    final long lines;

    private final Iterator<TableRow> rest;

    Table(TableSource source, Iterator<TableRow> rows, char separator, long lines) {
        this.source = source;
        this.separator = separator;
        this.lines = lines;
        rest = rows;
        for (int cells = 0; head.size() < HEAD_ROWS && cells < HEAD_CELLS && rest.hasNext(); ) {
            TableRow row = rest.next();
            if (row.width() > 0) {
                head.add(row);
                cells += row.width();
            }
        }
    }

    /**
     * Opens a file for a reader, and turns whatever goes wrong with the file itself into a message.
     *
     * @param subject helps to choose among a workbook's sheets
     */
    static <T> T read(TableSource source, Subject subject, Function<Table, T> reader) {
        try {
            Path file = source.file();
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw source.fault("is not a file; name a CSV or xlsx file");
            }
            if (Files.size(file) > TableLimits.FILE_BYTES) {
                throw source.fault("is past the limit of 2 GB for a data file; split it, or drop unused columns");
            }
            byte[] start;
            try (InputStream in = Files.newInputStream(file)) {
                start = in.readNBytes(4);
            }
            return Arrays.equals(start, new byte[] {'P', 'K', 3, 4})
                    ? SheetRows.read(source, subject, reader)
                    : TextRows.read(source, subject.units(), reader);
        } catch (NoSuchFileException e) {
            throw source.fault("no such file; a name in a case is taken from the case file's folder");
        } catch (AccessDeniedException e) {
            throw source.fault("cannot be read; check its permissions");
        } catch (IOException | UncheckedIOException e) {
            throw source.unreadable(e);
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
                separator);
    }

    /** Once only, from a row of the head to the end of the file. */
    void forEachRow(int firstRow, Consumer<TableRow> action) {
        head.subList(firstRow, head.size()).forEach(action);
        rest.forEachRemaining(row -> {
            if (row.width() > 0) {
                action.accept(row);
            }
        });
    }
}
