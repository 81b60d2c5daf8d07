package org.webpanel.study.internal.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.webpanel.postprocess.internal.Survey;
import org.webpanel.solver.internal.shape.Readings;

/** Reads bytes as a survey of a 1500 by 1200 panel, or as a history. */
record Tables(Path folder) {
    TableSource source(byte[] bytes, String... settings) {
        Map<String, String> given = new HashMap<>();
        for (int k = 0; k < settings.length; k += 2) {
            given.put(settings[k], settings[k + 1]);
        }
        List<String> columns =
                given.containsKey("columns") ? List.of(given.get("columns").split(",")) : List.of();
        try {
            return new TableSource(
                    Files.write(folder.resolve("data.csv"), bytes), given, columns, name -> "<" + name + ">");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    Survey survey(byte[] bytes, String... settings) {
        return SurveyReader.read(source(bytes, settings), 1500, 1200);
    }

    /** Its readings in one order, to a millionth of a millimetre. */
    static List<String> points(Survey survey) {
        Readings readings = survey.readings();
        return IntStream.range(0, readings.size())
                .mapToObj(k -> String.format(
                        Locale.ROOT, "%.6f %.6f %.6f", readings.x()[k], readings.y()[k], readings.z()[k] + 0.0))
                .sorted()
                .toList();
    }

    double[] history(byte[] bytes, String... settings) {
        return HistoryReader.read(source(bytes, settings), true).reversals();
    }

    /** Each sheet is its name and then its rows; a null cell is empty. */
    static byte[] workbook(Map<String, List<List<Object>>> sheets) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            new TreeMap<>(sheets).forEach((name, rows) -> {
                Worksheet sheet = book.newWorksheet(name);
                for (int r = 0; r < rows.size(); r++) {
                    for (int c = 0; c < rows.get(r).size(); c++) {
                        if (rows.get(r).get(c) instanceof Number number) {
                            sheet.value(r, c, number);
                        } else if (rows.get(r).get(c) instanceof String text && !text.isEmpty()) {
                            sheet.value(r, c, text);
                        }
                    }
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
