package org.webpanel.io.internal.table;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One way in which someone might save a table: a seeded mixture of all the habits that the reader allows for. */
final class RandomTableFormat {
    private final SplittableRandom random;
    private final String separator;
    private final boolean decimalComma;
    private final String charset;
    private final boolean japanese;
    private final boolean sheet;
    final boolean named;

    RandomTableFormat(long seed) {
        random = new SplittableRandom(seed).split();
        sheet = random.nextInt(6) == 0;
        separator = any(",", ", ", ";", "\t", " ", "   ");
        decimalComma = !separator.startsWith(",") && random.nextBoolean();
        charset = any("UTF-8", "UTF-8 BOM", "UTF-16", "UTF-16LE", "UTF-16LE BOM", "windows-31j", "windows-1252");
        japanese = !charset.equals("windows-1252") && random.nextBoolean();
        named = random.nextInt(4) > 0;
    }

    @SafeVarargs
    private <T> T any(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String number(BigDecimal value) {
        String text = value.toPlainString().replace('.', decimalComma ? ',' : '.');
        if (!japanese || random.nextInt(3) > 0) {
            return text;
        }
        return text.replace("-", charset.startsWith("UTF") ? "\u2212" : "\uFF0D")
                .replace('1', '\uFF11');
    }

    private List<List<Object>> titles() {
        List<String> lines = new ArrayList<>(List.of(
                japanese ? "腹板の測定結果" : charset.equals("windows-31j") ? "Bridge, south" : "Brücke Süd, Feld 3",
                "Panel 3",
                "Date:" + separator + "2024-05-17",
                "Gauge length" + separator + "50",
                "# exported by logger 2.1",
                "Web 2 (top flange)",
                ""));
        Collections.shuffle(lines, new Random(random.nextLong()));
        return lines.stream()
                .limit(any(0, 0, 1, 3, 7))
                .map(line -> List.<Object>of(
                        (Object[]) (sheet ? line.split(Pattern.quote(separator)) : new String[] {line})))
                .collect(Collectors.toList());
    }

    private String label(String name, String unit) {
        String word = random.nextBoolean() ? name : name.toUpperCase(Locale.ROOT);
        return unit.isEmpty()
                ? word
                : word + any(" (%s)", " [%s]", "(%s)", "_%s", " in %s", "/%s").formatted(unit);
    }

    /** Writes rows that are given in mm or MPa. Each column may take any of the units, which map to their sizes. */
    byte[] of(List<String> names, Map<String, String> units, List<BigDecimal[]> values) {
        List<List<Object>> columns = new ArrayList<>();
        for (int c = 0; c < names.size(); c++) {
            String unit =
                    named && random.nextBoolean() ? any(new TreeSet<>(units.keySet()).toArray(String[]::new)) : "";
            boolean asText = !sheet || random.nextInt(3) == 0;
            List<Object> column = new ArrayList<>(List.of(label(names.get(c), unit)));
            for (BigDecimal[] row : values) {
                BigDecimal value = unit.isEmpty() ? row[c] : row[c].divide(new BigDecimal(units.get(unit)));
                column.add(asText ? number(value) : value.doubleValue());
            }
            columns.add(column);
        }
        if (random.nextBoolean()) {
            String form = any("2024-05-17T12:%02d:%02d", "17.05.2024 12:%02d:%02d", "12:%02d:%02d");
            columns.add(0, extra("Timestamp", values.size(), k -> String.format(Locale.ROOT, form, k / 60, k % 60)));
        }
        if (random.nextInt(3) == 0) {
            columns.add(0, extra("No", values.size(), k -> Integer.toString(k + 1)));
        }
        if (named) {
            if (random.nextBoolean()) {
                columns.add(extra("Temp", values.size(), k -> number(BigDecimal.valueOf(200 + k % 7, 1))));
            }
            Collections.shuffle(columns, new Random(random.nextLong()));
        }
        List<List<Object>> rows = titles();
        for (int r = named ? 0 : 1; r <= values.size(); r++) {
            int row = r;
            rows.add(columns.stream().map(column -> column.get(row)).toList());
            if (random.nextInt(12) == 0) {
                rows.add(List.of());
            }
        }
        return sheet ? Tables.workbook(Map.of("About", List.of(List.of("Notes", 2024)), "Data", rows)) : text(rows);
    }

    private static List<Object> extra(String name, int size, IntFunction<String> cell) {
        return Stream.<Object>concat(Stream.of(name), IntStream.range(0, size).mapToObj(cell))
                .toList();
    }

    private byte[] text(List<List<Object>> rows) {
        String end = any("\n", "\r\n", "\r");
        String text = rows.stream()
                .map(row -> row.stream().map(String::valueOf).collect(Collectors.joining(separator)))
                .collect(Collectors.joining(end, charset.endsWith("BOM") ? "\uFEFF" : "", any("", end, end + end)));

        return text.getBytes(Charset.forName(charset.replace(" BOM", "")));
    }

    @Override
    public String toString() {
        return (sheet ? "xlsx" : charset) + ", separator '" + separator + "', decimal comma " + decimalComma;
    }
}
