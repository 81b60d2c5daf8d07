package org.webpanel.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.webpanel.cli.internal.Invocation.EXAMPLE;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files of one run, read back. */
@Isolated("It changes the default locale")
class OutputFilesTest {
    private static final List<String> FIGURES = List.of(
            "initial-deflection",
            "deflection",
            "weld-stress",
            "weld-stress-ends",
            "membrane-stress",
            "load-deflection",
            "load-weld-stress",
            "buckling-1",
            "buckling-2",
            "buckling-3");

    @TempDir
    static Path folder;

    private static Invocation run;

    private static Invocation runInto(Path target) {
        return Invocation.of(
                "run",
                EXAMPLE,
                "--out",
                target,
                "--json",
                "--set",
                "title=<script>橋 & \"pier\"",
                "--set",
                "edges.ends=clamped",
                "--set",
                "material.yield=235");
    }

    @BeforeAll
    static void runOnce() {
        run = runInto(folder);
    }

    private static double largest(String table, String column, String rowPrefix) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve(table));
        int index = List.of(lines.get(0).split(",")).indexOf(column);
        return lines.stream()
                .skip(1)
                .filter(line -> line.startsWith(rowPrefix))
                .mapToDouble(line -> Math.abs(Double.parseDouble(line.split(",")[index])))
                .max()
                .orElseThrow();
    }

    @Test
    void theTablesAgreeWithTheJson() throws IOException {
        JsonNode json = run.json();
        assertThat(new ObjectMapper().readTree(folder.resolve("results.json").toFile()))
                .isEqualTo(json);
        for (String weld : List.of("top", "bottom", "left", "right")) {
            assertThat(largest("welds.csv", "bending", weld))
                    .isCloseTo(json.at("/welds/" + weld + "/bending_max").doubleValue(), withinPercentage(1e-6));
        }
        assertThat(largest("path.csv", "top_bending", "1,"))
                .isEqualTo(json.at("/welds/top/bending_max").doubleValue());
        // The grid's points fall near the peak, not on it.
        assertThat(largest("field.csv", "deflection", "")
                        / json.at("/deflection/max").doubleValue())
                .isBetween(0.99, 1.0);
    }

    @Test
    void everyFigureIsAPictureInBothForms() throws Exception {
        DocumentBuilderFactory xml = DocumentBuilderFactory.newInstance();
        xml.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        for (String name : FIGURES) {
            assertThat(ImageIO.read(folder.resolve(name + ".png").toFile()).getWidth())
                    .isGreaterThan(1500);
            assertThat(xml.newDocumentBuilder()
                            .parse(folder.resolve(name + ".svg").toFile())
                            .getDocumentElement()
                            .getTextContent())
                    .containsPattern("\\((mm|MPa)\\)");
        }
        assertThat(folder.resolve("load-weld-stress.svg"))
                .content(StandardCharsets.UTF_8)
                .contains("First yield");
    }

    @Test
    void theReportNeedsNoOtherFileAndKeepsTheTitleAsText() throws IOException {
        String html = Files.readString(folder.resolve("report.html"));
        assertThat(html)
                .contains("&lt;script&gt;橋 &amp; &quot;pier&quot;", "Assumptions", "first yields")
                .doesNotContain("<script", "http");
        assertThat(Pattern.compile("src=\"(.{5})").matcher(html).results().map(match -> match.group(1)))
                .hasSameSizeAs(FIGURES)
                .containsOnly("data:");
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    @Tag("slow")
    void everyByteIsTheSameInAnotherLocale(String tag, @TempDir Path other) throws IOException {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertThat(runInto(other)).isEqualTo(run);
        } finally {
            Locale.setDefault(usual);
        }
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files)
                    .hasSize(2 * FIGURES.size() + 6)
                    .allSatisfy(file ->
                            assertThat(other.resolve(file.getFileName())).hasSameBinaryContentAs(file));
        }
    }
}
