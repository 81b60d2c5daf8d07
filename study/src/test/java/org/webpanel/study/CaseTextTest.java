package org.webpanel.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.webpanel.io.internal.casefile.CaseReader;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Load;

/** A case as editors, word processors and other keyboards leave it; its limits; and its parsers under fuzz. */
class CaseTextTest {
    private static final String CASE = """
            title = "TITLE"   # "quoted", it's so
            [panel]
            length = 1500
            depth = "1.5 m"
            thickness = 6
            [imperfection]
            modes = [{ m = 1, n = 1, amplitude = 3 }]
            [load]
            sigma = 150
            psi = -0.5
            """;

    @TempDir
    Path folder;

    private Case read(byte[] bytes) throws IOException {
        return Case.read(Files.write(folder.resolve("case.toml"), bytes));
    }

    private Case read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252, Träger Süd, N/mm²",
        "windows-31j, 橋脚, Ｎ／ｍｍ２",
        "windows-31j, 腹板パネル, MPa",
        "UTF-32, 橋脚, MPa"
    })
    void aLegacyEncodingIsRead(String charset, String title, String unit) throws IOException {
        Case job = read(CASE.replace("TITLE", title)
                .replace("150\n", "\"150 " + unit + "\"\n")
                .getBytes(charset));
        assertThat(job.title()).isEqualTo(title);
        assertThat(job.load().sigma()).isEqualTo(150);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'length '|'length\u00a0'",
                "'= 6'|'=\u3000６'",
                "'= 6'|'＝ 6'",
                "-0.5|−0.5",
                "\"1.5 m\"|“1.5 m”",
                "\"1.5 m\"|„1.5 m“",
                "[load]|\u200b［load］"
            })
    void lookAlikesInTheSyntaxAreReadAndStringsStay(String plain, String typed) throws IOException {
        Case job = read(CASE.replace(plain, typed).replace("TITLE", "“Ｐ１”\u00a0−"));
        assertThat(job.title()).isEqualTo("“Ｐ１”\u00a0−");
        assertThat(job.load()).isEqualTo(new Load(150, -0.5, 0));
        assertThat(job.panel().eulerStress()).isEqualTo(read(CASE).panel().eulerStress());
    }

    @ParameterizedTest
    @ValueSource(strings = {"15²", "\"15²\"", "\"10^3 mm\"", "\"10**3\"", "\"1½ m\"", "\"1,500\"", "\"1 500\""})
    void whatWouldReadAsAnotherNumberIsRefused(String length) {
        assertThatThrownBy(() -> read(CASE.replace("1500", length))).hasMessageContainingAll("line 3", "panel.length");
    }

    static Stream<Arguments> pastALimit() {
        String range = "[[vary]]\nkey = \"%s\"\nrange = { from = 1, to = 2, steps = 1000000 }\n";
        return Stream.of(
                Arguments.of("#".repeat(1 << 20) + "\n", "1 MB"),
                Arguments.of("a = " + "[".repeat(200) + "]".repeat(200), "128 levels"),
                Arguments.of("a.".repeat(200_000) + "b = 1", "128 levels"),
                Arguments.of("a = [" + "1,".repeat(400_000) + "]", "50000"),
                Arguments.of("=]\"\n".repeat(200_000), "50000"),
                Arguments.of(CASE.replace("m = 1", "m = 41"), "1 to 40"),
                Arguments.of(CASE.replace("1500", "30001"), "20 times"),
                Arguments.of(CASE + "[analysis]\ndivisions = [201, 4]", "1 to 200"),
                Arguments.of(CASE + "[analysis]\ndivisions = [200, 200]\ndegree = 30", "25000"),
                Arguments.of(
                        CASE
                                + Stream.of("load.sigma", "load.tau", "load.psi")
                                        .map(range::formatted)
                                        .collect(Collectors.joining()),
                        "limit is 1000000"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource
    void pastALimit(String text, String limit) {
        assertThatThrownBy(() -> {
                    Case job = read(text);
                    if (text.contains("vary")) {
                        CaseReader.open(folder.resolve("case.toml"), List.of()).design();
                    }
                    job.run();
                })
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("case.toml", limit)
                .message()
                .hasSizeLessThan(600);
    }

    private static String scraps(SplittableRandom random, int most, String all) {
        String[] scraps = all.split("~");
        return random.ints(random.nextInt(1, most + 1), 0, scraps.length)
                .mapToObj(k -> scraps[k])
                .collect(Collectors.joining());
    }

    /** A quantity is refused, or is read as the number that Java's own parser finds at its start, times a unit. */
    @Test
    @Tag("slow")
    void fuzzedQuantities() {
        SplittableRandom random = new SplittableRandom(1);
        Pattern simple = Pattern.compile("\\s*([-+]?[0-9.]+(?:e[-+]?[0-9]+)?)\\s*(mm|m|t|)\\s*");
        int compared = 0;
        for (int round = 0; round < 3000; round++) {
            String text = scraps(random, 5, "1~25~0~.~.5~-~+~e~e3~e999~ ~mm~m~t~b~/~*~^~²~,~MPa~−~１~\u0663~in~_~\n");
            try {
                Imperfection part = Case.parse(
                                CASE, "imperfection.modes.1.amplitude=\"" + text.replace("\n", "\\n") + "\"")
                        .panel()
                        .imperfections()
                        .get(0);
                double amplitude = ((Imperfection.Sine) part).amplitude();
                assertThat(amplitude).as(text).isFinite();
                Matcher parts = simple.matcher(text);
                if (parts.matches()) {
                    assertThat(amplitude)
                            .as(text)
                            .isEqualTo(Double.parseDouble(parts.group(1))
                                    * Map.of("", 1, "mm", 1, "m", 1000, "t", 6).get(parts.group(2)));
                    compared++;
                }
            } catch (InvalidInputException e) {
                assertThat(e.key()).as(text).isEqualTo("imperfection.modes.1.amplitude");
            }
        }
        assertThat(compared).isGreaterThan(100);
    }

    @Test
    @Tag("slow")
    void fuzzedSettings() {
        SplittableRandom random = new SplittableRandom(1);
        int refused = 0;
        for (int round = 0; round < 3000; round++) {
            String key = random.nextBoolean()
                    ? scraps(
                            random,
                            1,
                            "title~load~load.tau~panel.depth~imperfection.modes~imperfection.modes.2"
                                    + "~imperfection.measured~imperfection.random.rms~fatigue.history"
                                    + "~fatigue.ratio~stiffener.1.y~analysis.divisions"
                                    + "~edges.flanges~girder.moment~box~format~material.G")
                    : scraps(random, 5, "load~.~.~sigma~panel~1~0~99999999999~imperfection~modes~ ~=~\"~*~\0~vary");
            String setting = key + "="
                    + scraps(
                            random,
                            4,
                            "1~0~-~.~e400~inf~nan~[~]~{~}~,~=~\"~'~\\~a~t~"
                                    + " ~\n~#~true~1979-05-27~\0~[1,2]~{}~{file=1}~9999999999999999999");
            try {
                assertThat(Case.parse(CASE, setting).panel().eulerStress()).isFinite();
            } catch (InvalidInputException e) {
                assertThat(e.place()).as(setting).isNotEmpty();
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError(setting, e);
            }
        }
        assertThat(refused).isBetween(1500, 2950);
    }
}
