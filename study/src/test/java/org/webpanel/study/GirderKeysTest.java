package org.webpanel.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Edges;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Support;

/** The keys of flanges, stiffeners, residual stress and fatigue, and history files. */
class GirderKeysTest {
    private static final String CASE = """
            [panel]
            length = 1500
            depth = 1500
            thickness = 6
            [load]
            sigma = 100
            """;

    @TempDir
    Path folder;

    private double[] history(String text, String... settings) throws IOException {
        Files.writeString(folder.resolve("gauge.csv"), text);
        DoubleBuffer reversals = Case.read(
                        Files.writeString(
                                folder.resolve("case.toml"), CASE + "[fatigue]\nhistory = { file = \"gauge.csv\" }"),
                        settings)
                .fatigue()
                .orElseThrow()
                .reversals();
        return IntStream.range(0, reversals.limit()).mapToDouble(reversals::get).toArray();
    }

    /** Equation 17 by hand: G w t³ / 3 over b D is 2 (1 - nu) w t³ / (b tw³). */
    @Test
    void aFlangePlateGivesItsOwnChiUnlessTheEdgeIsChosen() {
        String flange = "flange.top={width=400,thickness=\"2 cm\"}";
        Edges own = Case.parse(CASE, flange).panel().edges();
        assertThat(own.support(Edge.TOP).chi()).isCloseTo(1.4 * 400 * 8000 / (1500 * 216), withinPercentage(1e-9));
        assertThat(own.support(Edge.BOTTOM)).isEqualTo(Support.CLAMPED);
        assertThat(Case.parse(CASE, flange, "edges.flanges=clamped")
                        .panel()
                        .edges()
                        .support(Edge.TOP))
                .isEqualTo(Support.CLAMPED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stiffener=[{y=1600,gamma=30}]                   | stiffener.1.y         | inside the web
            stiffener=[{y=0.8,gamma=30}]                    | stiffener.1.y         | 0.8 b
            stiffener=[{y=900,gamma=30},{y=905,gamma=9}]    | stiffener.2.y         | from stiffener 1
            stiffener=[{y=900,gamma=-1}]                    | stiffener.1.gamma     | from 0
            stiffener=[{y=900,gamma=3,width=80}]            | stiffener.1.gamma     | cannot stand beside
            stiffener=[{y=900,width=80,thickness=8,sides=3}] | stiffener.1.sides    | from 1 to 2
            stiffener={y=900,gamma=3}                       | stiffener             | [[stiffener]]
            flange.top={width=0.4,thickness=0.02}           | flange.top.width      | in mm
            flange.top={width=400}                          | flange.top.thickness  | is missing
            residual.compression=15                         | residual.compression  | add yield
            fatigue.curve=EN 100                            | fatigue.ratio         | is missing
            fatigue.ratio=40                                | fatigue.ratio         | from -10 to 1
            fatigue={ratio=0,repeats=5}                     | fatigue.repeats       | give cycles
            fatigue={ratio=0,curve={strength=90,slop=3}}    | fatigue.curve.slop    | "slope"
            fatigue.history=absent.csv                      | fatigue.history       | no such file
            """)
    void badKeysAreNamedWithTheirRemedy(String setting, String key, String remedy) {
        assertThatThrownBy(() -> Case.parse(CASE, setting))
                .isInstanceOfSatisfying(InvalidInputException.class, fault -> {
                    assertThat(fault.key()).isEqualTo(key);
                    assertThat(fault.problem()).contains(remedy);
                    assertThat(fault.place()).isNotEmpty();
                });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "10.5\n-20\n30",
                "time,sigma\ns,-\n0,10.5\n1,-20\n2,30",
                "\"t\",\"sigma\"\n\"0\",\"10.5\"\n\"1\",\"-20\"\n\"2\",\"30\"",
                "sigma\n10,5\n-20\n30\n",
                "Gauge 4\nRate,100\n\ntime,stress\n0,10.5\n1,-20\n2,30",
                "0;10,5\n0,1;\u221220\n0,2;30",
                "2026-01-01 10:00:00,10.5\n2026-01-01 10:00:01,-20\n2026-01-01 10:00:02,30",
                "t (s)  load (kPa)\n0  10500\n1  -2e4\n2  3.0E+04",
                "\"time\",\"Temp\",\"sigma\"\n1,20,\"10,5\"\n2,21,\"-20\"\n3,19,\"30\""
            })
    void aHistoryReadsInAnyUsualForm(String text) throws IOException {
        assertThat(history(text)).containsExactly(new double[] {10.5, -20, 30}, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                               | empty history
            sigma                            | empty history
            sigma/10/oops/30                 | row 3
            sigma/NaN/10/30                  | row 2
            time,sigma/0,1/1,/2,3            | row 3
            10.5/12,5/3.5/8.5                | row 2
            a,b/5,1/2,7/9,3                  | the key column
            12,5/3,5/8,1                     | the key decimal
            strain (ue)/1/2/1                | has the unit
            """)
    void aBadHistoryIsRefused(String rows, String problem) {
        assertThatThrownBy(() -> history(rows.replace('/', '\n')))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("gauge.csv", problem);
    }

    @Test
    void aDamagedTableIsEitherReadOrRefused() throws IOException {
        List<String> tables = List.of(
                "time,sigma\n0,10.5\n1,-20\n2,30\n",
                "12,5\n3\n\"8,1\"\n",
                "x;y;z\n0;0;1,5\n9;5;2\n",
                ",300,600,900\n500,1,2,1\n900,2,3,1\n1200,1,2,1\n");
        String pieces = "\n\n,,;\t \"\".-e0159x(#";
        SplittableRandom random = new SplittableRandom(1);
        Path file = folder.resolve("damaged.csv");
        int read = 0;
        for (int trial = 0; trial < Integer.getInteger("trials", 600); trial++) {
            StringBuilder text = new StringBuilder(tables.get(trial % 4));
            for (int edit = random.nextInt(1, 5); edit > 0; edit--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(3), "" + pieces.charAt(random.nextInt(pieces.length())));
            }
            Files.writeString(file, text);
            try {
                Case.parse(CASE, (random.nextBoolean() ? "fatigue.history=" : "imperfection.measured=") + file);
                read++;
            } catch (InvalidInputException e) {
                assertThat(e.place()).as(text.toString()).contains("damaged.csv");
            } catch (RuntimeException e) {
                throw new AssertionError(text.toString(), e);
            }
        }
        assertThat(read).isPositive();
    }

    @Test
    void keysSettleWhatAFileLeavesOpen() throws IOException {
        assertThat(history("a,b\n5,1\n2,7\n9,3", "fatigue.history.column=b", "fatigue.history.unit=GPa"))
                .containsExactly(1000, 7000, 3000);
        assertThat(history("12,5\n3,5\n8,1", "fatigue.history.decimal=,")).containsExactly(12.5, 3.5, 8.1);
    }
}
