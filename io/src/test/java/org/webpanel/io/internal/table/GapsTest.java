package org.webpanel.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.webpanel.io.internal.casefile.CaseReader;

/** A missing reading is never taken for a value. It is refused with its row, or skipped if the user says so. */
class GapsTest {
    private Tables tables;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        tables = new Tables(folder);
    }

    /** The gap stands in the first row, in the head, or past the head of the table. */
    private static byte[] withGap(String format, String gap, int at) {
        return Tables.lines(IntStream.rangeClosed(0, at > 600 ? 700 : 20)
                .mapToObj(k -> format.formatted(k, k == at ? gap : k % 2 == 0 ? "10.5" : "80"))
                .collect(Collectors.joining("~", format.formatted("time", "stress") + "~", "")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "NaN",
                "\"NAN\"",
                "-INF",
                "#N/A",
                "#DIV/0!",
                "OVER",
                "-OVER",
                "Overload",
                "+++++++",
                "*******",
                "BURNOUT",
                "1e30",
                "-9.9E+37",
                "1.#QNAN",
                "--"
            })
    void aMarkIsAGap(String mark) {
        for (int at : new int[] {0, 5, 650}) {
            for (String format : mark.isEmpty() || (at == 0 && mark.startsWith("*"))
                    ? new String[] {"%s,%s"}
                    : new String[] {"%s,%s", "%2$s"}) {
                byte[] bytes = withGap(format, mark, at);
                assertThatThrownBy(() -> tables.history(bytes))
                        .hasMessageContainingAll("row " + (at + 2) + ":", "<gaps>");
                HistoryReader.History history = tables.read(bytes, "gaps", "skip");
                assertThat(history.reversals()).containsOnly(10.5, 80);
                assertThat(new long[] {history.samples(), history.gaps()}).containsExactly(at > 600 ? 700 : 20, 1);
                assertThat(history.warnings()).singleElement().asString().contains("row " + (at + 2));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"-999", "-9999.0", "9999", "-99999", "-999.25", "-7999", "32767", "-1000000", "lost"})
    void aCodeMustBeDeclared(String code) {
        for (int at : new int[] {0, 5, 650}) {
            byte[] bytes = withGap("%s,%s", code, at);
            String row = "row " + (at + 2) + ":";
            assertThatThrownBy(() -> tables.history(bytes, "gaps", "skip")).hasMessageContainingAll(row, "<missing>");
            assertThatThrownBy(() -> tables.history(bytes, "missing", code)).hasMessageContainingAll(row, "<gaps>");
            assertThat(tables.history(bytes, "missing", "7\n" + code, "gaps", "skip"))
                    .containsOnly(10.5, 80);
        }
    }

    @Test
    void aCaseGivesCodesAsNumbersOrWords() throws IOException {
        tables.source(Tables.lines("time,stress~0,10~1,-999.0~2,80~3,lost~4,20"));
        Path file = Files.writeString(tables.folder().resolve("case.toml"), """
                panel = { length = 1000, depth = 1000, thickness = 40 }
                load = { sigma = 80 }
                fatigue.history = { file = "data.csv", missing = [-999, "lost"], gaps = "skip" }
                """);
        assertThat(CaseReader.open(file, List.of()).job().run().warnings())
                .anyMatch(warning -> warning.startsWith("2 gaps"));
        assertThatThrownBy(() -> CaseReader.open(file, List.of("fatigue.history.gaps=refuse"))
                        .job())
                .hasMessageContainingAll("row 3", "the key gaps");
    }

    @Test
    void aTrueReadingMayEqualACode() {
        byte[] smooth = Tables.lines("strain (ue)~0~-400~-800~-990~-999~-1010~-600~-200");
        assertThat(tables.read(smooth).warnings()).singleElement().asString().contains("-999", "row 6");
        assertThat(tables.read(smooth, "missing", "").warnings()).isEmpty();
        assertThatThrownBy(() -> tables.history(Tables.lines("strain (ue)~0~-999~-300~-600~-900~-1000~-800")))
                .hasMessageContaining("row 3");
        assertThat(tables.history(Tables.lines("sigma (psi)~0~9999~0"), "missing", ""))
                .hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NaN", "-9999", "1e30", "1e999", "OVER", "oops", "\"1,5\"", "#####"})
    void aFaultInAnUnusedColumnIsNoReasonToRefuse(String fault) {
        for (String rows : new String[] {
            "0.0,10,@~0.5,1,20.5~1.0,30,21.5~1.5,-5,@",
            "@,10,20.5~0.5,1,20.5~1.0,30,21.5~1.5,-5,20.5",
            "0.0,10,20.5~@,1,20.5~1.0,30,@~1.5,-5,20.5"
        }) {
            for (String header : new String[] {"time,stress,G2~", "time,G1,temp~"}) {
                assertThat(tables.history(Tables.lines(header + rows.replace("@", fault))))
                        .containsExactly(10, 1, 30, -5);
            }
        }
    }

    @Test
    void aChannelThatFailsForGoodIsStillRead() {
        assertThat(tables.history(Tables.lines("time,G1~0,10~1,1~2,30~3,NAN~4,NAN~5,NAN~6,NAN~7,NAN"), "gaps", "skip"))
                .containsExactly(10, 1, 30);
        assertThat(tables.history(
                        Tables.lines("time,stress,G2~0,10,1~1,1,2~2,30,1~3,,2~4,,1~5,,2~6,,1~7,,2"), "gaps", "skip"))
                .containsExactly(10, 1, 30);
    }

    @Test
    void aSurveyFollowsTheSameKeys() {
        String points = IntStream.range(0, 20)
                .mapToObj(k ->
                        375 * (k % 5) + "," + 400 * (k / 5) + "," + (k == 7 ? "-9999" : k == 9 ? "" : "0." + k * k % 7))
                .collect(Collectors.joining("~", "x,y,z~", ""));
        assertThatThrownBy(() -> tables.survey(Tables.lines(points))).hasMessageContainingAll("row 11", "<gaps>");
        assertThatThrownBy(() -> tables.survey(Tables.lines(points), "gaps", "skip"))
                .hasMessageContainingAll("row 9", "<missing>");
        assertThat(Tables.points(tables.survey(Tables.lines(points), "gaps", "skip", "missing", "-9999")))
                .hasSize(18);
    }
}
