package org.webpanel.io.internal.table;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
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
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.webpanel.model.internal.survey.Readings;
import org.webpanel.model.internal.survey.Survey;

/** Reads bytes as a survey of a 1500 by 1200 panel, as a history, or as a spectrum. */
record Tables(Path folder, TableLimits limits) {
    /** Young's modulus in MPa. */
    static final double E = 206_000;

    Tables(Path folder) {
        this(folder, TableLimits.STANDARD);
    }

    TableSource source(byte[] bytes, String... settings) {
        Map<String, String> given = new HashMap<>();
        for (int k = 0; k < settings.length; k += 2) {
            given.put(settings[k], settings[k + 1]);
        }
        List<String> columns =
                given.containsKey("columns") ? List.of(given.get("columns").split(",")) : List.of();
        try {
            return new TableSource(
                    Files.write(folder.resolve("data.csv"), bytes), given, columns, name -> "<" + name + ">", limits);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** A tilde stands for a line break. */
    static byte[] lines(String text) {
        return utf8(text.replace('~', '\n'));
    }

    static byte[] resource(String name) throws IOException {
        try (InputStream in = Tables.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }

    Survey survey(byte[] bytes, String... settings) {
        return SurveyReader.points(source(bytes, settings), false, 1500, 1200).fitted(1500, 1200);
    }

    /** Lists a survey's readings in one order, to a millionth of a millimetre. */
    static List<String> points(Survey survey) {
        return points(survey.readings());
    }

    /** Reads a survey without fitting it, which would take most of the time. */
    List<String> points(byte[] bytes) {
        SurveyPoints points = SurveyReader.points(source(bytes), false, 1500, 1200);
        return points(new Readings(points.column(0), points.column(1), points.column(2)));
    }

    private static List<String> points(Readings readings) {
        return IntStream.range(0, readings.size())
                .mapToObj(k -> String.format(
                        Locale.ROOT, "%.6f %.6f %.6f", readings.x()[k], readings.y()[k], readings.z()[k] + 0.0))
                .sorted()
                .toList();
    }

    double[] history(byte[] bytes, String... settings) {
        return read(bytes, settings).reversals();
    }

    HistoryReader.History read(byte[] bytes, String... settings) {
        return HistoryReader.read(source(bytes, settings), E);
    }

    SpectrumReader.Spectrum spectrum(byte[] bytes, String... settings) {
        return SpectrumReader.read(source(bytes, settings), E);
    }

    static Map<String, byte[]> unzipped(byte[] archive) throws IOException {
        Map<String, byte[]> parts = new TreeMap<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry part = in.getNextEntry(); part != null; part = in.getNextEntry()) {
                parts.put(part.getName(), in.readAllBytes());
            }
        }
        return parts;
    }

    static byte[] zipped(Map<String, byte[]> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> part :
                    new TreeMap<>(parts).descendingMap().entrySet()) {
                out.putNextEntry(new ZipEntry(part.getKey()));
                out.write(part.getValue());
            }
        }
        return bytes.toByteArray();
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
