package org.webpanel.study.internal.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One row that is not empty: its number in the file from 1, and its cells, stripped, with no empty ones at the end. */
record TableRow(long number, List<String> cells) {
    static TableRow of(long number, List<String> given) {
        String[] cells = new String[given.size()];
        int width = 0;
        for (int k = 0; k < cells.length; k++) {
            cells[k] = plain(given.get(k)).strip();
            width = cells[k].isEmpty() ? width : k + 1;
        }
        return new TableRow(number, Arrays.asList(cells).subList(0, width));
    }

    /** The compatibility form turns full-width characters, superscripts and fixed spaces into plain ones. */
    static String plain(String text) {
        for (int k = 0; k < text.length(); k++) {
            if (text.charAt(k) > '~' || text.charAt(k) == END_OF_FILE) {
                return Normalizer.normalize(text, Normalizer.Form.NFKC)
                        .replaceAll("[\u2212\u2010\u2013]", "-")
                        .replaceAll("[\uFEFF\u200B\u001A]", "");
            }
        }
        return text;
    }

    private static final char END_OF_FILE = 0x1A;

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    boolean isNumber(int column) {
        return NumberCells.looksNumeric(cell(column));
    }

    int[] numericColumns() {
        return IntStream.range(0, cells.size()).filter(this::isNumber).toArray();
    }
}
