package org.webpanel.io.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An open table. Its first rows, the head, are held to judge its layout; the others are read once, in order. */
final class Table {
    /** A workbook has this in place of a separator. */
    static final char SHEET = 0;

    static final int HEAD_ROWS = 600;
    private static final int HEAD_CELLS = 200_000;
    private static final int MOST_COMMENTS = 20;

    /** The rows of a file that are not empty. */
    interface Rows {
        /** Returns the next row, or null at the end. Lines of text that the shortcut has consumed are left out. */
        @Nullable
        TableRow next(Predicate<TextLine> shortcut);
    }

    final TableSource source;
    final char separator;
    final List<TableRow> head = new ArrayList<>();

    /** Each warning tells of an assumption that could be wrong. */
    final List<String> warnings;

    /** The number of lines in a text file that are not blank. It is zero for a sheet, which has a million at most. */
    final long lines;

    /** These are the latest comments among or under the data, which may state a unit. */
    final Deque<TableRow> comments = new ArrayDeque<>();

    private final Rows rest;

    Table(TableSource source, Rows rows, char separator, long lines, List<String> warnings) {
        this.warnings = warnings;
        this.source = source;
        this.separator = separator;
        this.lines = lines;
        rest = rows;
        TableRow row;
        for (int cells = 0;
                head.size() < HEAD_ROWS && cells < HEAD_CELLS && (row = rows.next(line -> false)) != null; ) {
            head.add(row);
            cells += row.width();
        }
    }

    /** Opens a file for a reader, and turns whatever goes wrong with the file itself into a message. */
    static <T> T read(TableSource source, ColumnKind kind, Function<Table, T> reader) {
        try {
            Path file = source.file();
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw source.fault("is not a file; name a CSV or xlsx file");
            }
            if (Files.size(file) > source.limits().fileBytes()) {
                throw source.fault("is past the limit of "
                        + TableLimits.inWords(source.limits().fileBytes())
                        + " for a data file; split it, or drop unused columns");
            }
            byte[] start;
            try (InputStream in = Files.newInputStream(file)) {
                start = in.readNBytes(4);
            }
            return Arrays.equals(start, new byte[] {'P', 'K', 3, 4})
                    ? SheetChoice.read(source, kind, reader)
                    : TextRows.read(source, kind, reader);
        } catch (NoSuchFileException e) {
            throw source.fault("no such file; a name in a case is taken from the case file's folder");
        } catch (AccessDeniedException e) {
            throw source.fault("cannot be read; check its permissions");
        } catch (IOException | UncheckedIOException e) {
            throw source.unreadable(e);
        }
    }

    void addComment(TableRow row) {
        comments.add(row);
        if (comments.size() > MOST_COMMENTS) {
            comments.remove();
        }
    }

    /** Returns a parser whose decimal mark suits these columns, from a row of the head onwards. */
    NumberCells numbers(int firstRow, int... columns) {
        return new NumberCells(
                source,
                head.stream()
                        .skip(firstRow)
                        .flatMap(row -> Arrays.stream(columns).mapToObj(row::cell))
                        .toList(),
                separator,
                columns.length == 1);
    }

    /** Visits the rows from one in the head to the end of the file. It can be called only once. */
    void forEachRow(int firstRow, Predicate<TextLine> shortcut, Consumer<TableRow> action) {
        head.subList(firstRow, head.size()).forEach(action);
        for (TableRow row = rest.next(shortcut); row != null; row = rest.next(shortcut)) {
            action.accept(row);
        }
    }
}
