package org.webpanel.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.webpanel.postprocess.Life;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.Result;
import org.webpanel.study.Case;

/** Limits and worst shapes, held to plain runs. */
class LimitCommandTest {
    private static final String CASE = """
            [panel]
            length = 750
            depth = 1500
            thickness = 6
            [imperfection]
            modes = [{ m = 1, n = 1, amplitude = 2 }]
            [load]
            sigma = 90
            [fatigue]
            ratio = 0.3
            """;

    @TempDir
    Path folder;

    private JsonNode limit(String text, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("case.toml"), text);
        return Invocation.of(Stream.concat(Stream.of("limit", file, "--json"), Arrays.stream(options))
                        .toArray())
                .json();
    }

    private static Life life(String text, String... settings) {
        return Case.parse(text, settings).run().life().orElseThrow();
    }

    @Test
    void theLimitIsWithinHalfAPercentOfTheCrossing() throws IOException {
        JsonNode limit = limit(CASE, "--no-files");
        double sigma = limit.get("sigma").asDouble();
        assertThat(limit.get("factor").asDouble()).isCloseTo(sigma / 90, withinPercentage(1e-6));
        assertThat(life(CASE, "load.sigma=" + 0.997 * sigma, "analysis.tolerance=1e-4")
                        .isEnough())
                .isTrue();
        assertThat(life(CASE, "load.sigma=" + 1.005 * sigma, "analysis.tolerance=1e-4")
                        .isEnough())
                .isFalse();

        Files.writeString(folder.resolve("h.csv"), "15\n50\n");
        assertThat(50
                        * limit(CASE.replace("ratio = 0.3", "history = \"h.csv\"\nrepeats = 2e6"), "--no-files")
                                .get("factor")
                                .asDouble())
                .isCloseTo(sigma, withinPercentage(0.3));
    }

    @Test
    void theFiniteDifferencesStopAtBucklingWithWhatTheyHaveShown() throws IOException {
        String linear = CASE.replace("amplitude = 2", "amplitude = 0")
                + "[analysis]\nmethod = \"finite-difference\"\ndivisions = [12, 24]";
        JsonNode limit = limit(linear, "--no-files");
        assertThat(limit.get("status").asText()).isEqualTo("not_found");
        assertThat(limit.get("safe_factor").asDouble()
                        / Case.parse(linear).run().bucklingModes().get(0).factor())
                .isBetween(0.97, 1.0);
    }

    /** A nearly flat web's range peaks just past buckling and then falls, so the case's own load passes. */
    @Test
    void theLimitIsTheFirstCrossingAndNotTheLast() throws IOException {
        String nearlyFlat = CASE.replace("amplitude = 2", "amplitude = 0.01")
                .replace("sigma = 90", "sigma = 170")
                .replace("ratio = 0.3", "ratio = 0.95\ncurve = { strength = 45 }");
        assertThat(life(nearlyFlat).isEnough()).isTrue();
        double sigma = limit(nearlyFlat, "--no-files").get("sigma").asDouble();
        assertThat(sigma).isBetween(110.0, 130.0);
        assertThat(life(nearlyFlat, "load.sigma=" + 1.005 * sigma).isEnough()).isFalse();
    }

    @Test
    @Tag("slow")
    void theWorstShapeBeatsSingleAndRandomOnesAndIsACase() throws IOException {
        JsonNode worst = limit(
                CASE,
                "--worst",
                "0.002 b",
                "--modes",
                "2x3",
                "--out",
                folder.resolve("out"),
                "--chart",
                "--aspects",
                "0.5",
                "--slenderness",
                "250,300");
        Result again = Case.read(folder.resolve("out/worst.toml")).run();
        double range = again.life().orElseThrow().range().value();
        assertThat(range)
                .isCloseTo(worst.at("/worst/range").asDouble(), withinPercentage(1e-6))
                .isGreaterThan(worst.at("/worst/single_mode_range").asDouble());
        assertThat(again.last().field(Quantity.INITIAL_DEFLECTION).peak().magnitude())
                .isBetween(2.99, 3.0);
        for (int seed = 0; seed < 20; seed++) {
            assertThat(life(
                                    CASE,
                                    "imperfection={ random = { height = 3, modes = [2, 3], decay = 0, seed = " + seed
                                            + " } }")
                            .range()
                            .value())
                    .isLessThan(range);
        }
        assertThat(worst.at("/chart/0/allowed_stress").asDouble())
                .isCloseTo(worst.get("sigma").asDouble(), withinPercentage(0.3));
        // 1.1 times 23.88 sigma_E, at b/t = 250.
        assertThat(worst.at("/chart/0/en_breathing_stress").asDouble()).isCloseTo(79.85, within(0.01));
        assertThat(Stream.of("worst-shape.png", "chart.svg", "chart.csv", "report.html", "limit.json")
                        .map(folder.resolve("out")::resolve))
                .allMatch(Files::exists);
    }

    @Test
    void aCaseWithNoFatigueOrAWildToleranceIsRefused() throws IOException {
        assertThat(Invocation.of("limit", Invocation.EXAMPLE).err())
                .contains("reference-panel.toml", "fatigue: is missing");
        assertThat(Invocation.of("limit", Invocation.EXAMPLE, "--set", "fatigue.ratio=0", "--worst", "0.4 b")
                        .err())
                .contains("--worst", "at most 60 mm");
    }
}
