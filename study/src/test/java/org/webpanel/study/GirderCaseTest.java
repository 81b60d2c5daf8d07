package org.webpanel.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.webpanel.io.internal.casefile.CaseReader;
import org.webpanel.io.internal.casefile.Factor;
import org.webpanel.model.internal.member.PanelRow;
import org.webpanel.model.internal.shape.InitialShape;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Load;
import org.webpanel.solver.Neighbour;
import org.webpanel.solver.Panel;
import org.webpanel.solver.TransverseStiffener;

/** A case file describes a panel in its girder, with loads as forces and as pressure. */
class GirderCaseTest {
    private static final String GIRDER = """
            panel = { length = 1500, depth = 1500, thickness = 6 }
            flange.top = { width = 400, thickness = 20 }
            flange.bottom = { width = 400, thickness = 20 }
            transverse = { width = 120, thickness = 10 }
            load = { moment = "1400 kNm", shear = "360 kN" }
            [neighbours]
            left = [{ length = "0.5 a", modes = [{ m = 1, n = 1, amplitude = "a/250" }] }, {}]
            """;

    @TempDir
    Path folder;

    private static CaseReader reader(String... settings) {
        return CaseReader.of(GIRDER, "case", Path.of("../examples"), List.of(settings));
    }

    @Test
    void neighboursHaveTheirOwnLengthsAndShapes() {
        Panel panel = Case.parse(GIRDER).panel();
        assertThat(panel.transverse()).contains(new TransverseStiffener(120, 10, 1));
        assertThat(panel.neighbours(Edge.LEFT))
                .containsExactly(new Neighbour(750, List.of(new Imperfection.Sine(1, 1, 3))), Neighbour.flat(1500));
        assertThat(panel.neighbours(Edge.RIGHT)).containsExactly(Neighbour.flat(1500));
        assertThat(Case.parse(GIRDER, "neighbours.right=[]").panel().neighbours(Edge.RIGHT))
                .isEmpty();
    }

    /** The expected stresses are M y / I and V / b t, with each flange's area on the web's edge. */
    @Test
    void forcesBecomeTheStressesOfBeamTheory() {
        double inertia = 6 * Math.pow(1500, 3) / 12 + 2 * (8000 * 750.0 * 750 + 400 * 8000 / 12.0);
        Case read = Case.parse(GIRDER);
        assertThat(read.load().sigma()).isCloseTo(1400e6 * 750 / inertia, within(1e-9));
        assertThat(read.load().psi()).isCloseTo(-1, within(1e-12));
        assertThat(read.load().tau()).isEqualTo(-40);
        assertThat(Case.ofForces(read.panel(), 1400e6, 360e3).load()).isEqualTo(read.load());
    }

    /** With a bottom flange of twice the area, the neutral axis is at 12.5 / 33 of the depth. */
    @Test
    void psiIsTheSectionsInAGirderAndUnderAMoment() {
        String heavy = "flange.bottom.width=800";
        String lone = GIRDER.replaceAll("(?m)^(transverse|\\[neighbours|left).*", "");
        assertThat(Case.parse(GIRDER, heavy, "load={ sigma = 100 }").load().psi())
                .isCloseTo(-12.5 / 20.5, within(1e-12));
        assertThat(Case.parse(lone, heavy).load().psi()).isCloseTo(-12.5 / 20.5, within(1e-12));
        assertThat(Case.parse(lone, heavy, "load={ sigma = 100, shear = 9e4 }").load())
                .isEqualTo(new Load(100, -1, -10));
    }

    @ParameterizedTest
    @CsvSource({"5 kPa", "0.05 bar", "50 mbar", "5 kN/m2", "5 kN/m²", "0.005"})
    void pressureMayActAlone(String value) {
        Load load = Case.parse(GIRDER, "load={}", "load.pressure=" + value).load();
        assertThat(load.pressure()).isCloseTo(0.005, within(1e-15));
        assertThat(load.sigma()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    flange={}                          | line 4: transverse:       | add [flange.top]
                    transverse.width=250               | transverse.width:         | narrow the bar
                    transverse.sides=3                 | transverse.sides:         | from 1 to 2
                    transverse={ width = 100 }         | transverse.thickness:     | is missing
                    load.sigma=100                     | line 5: load.moment:      | give the moment, or sigma
                    load.psi=-1                        | line 5: load.moment:      | remove psi
                    load.tau=10                        | line 5: load.shear:       | give one of the two
                    load.moment=5 kN                   | load.moment:              | is a force
                    load.shear=5 MPa                   | load.shear:               | must be a force
                    load.shear=1e30                    | load.shear:               | to 1e18
                    edges.ends=simple                  | edges.ends:               | remove it
                    edges.ends=clamped                 | edges.ends:               | remove it
                    neighbours.right={ length = 900 }  | neighbours.right:         | must be a list
                    neighbours.left.2.length=1.5       | neighbours.left.2.length: | a bare number is in mm
                    neighbours.left.2.length=-1        | neighbours.left.2.length: | greater than zero
                    neighbours.left.2.lenght=900       | neighbours.left.2.lenght: | length
                    neighbours.left.1.modes.1.m=0      | left.1.modes.1.m:         | from 1 to 40
                    neighbours.left.1.modes.1.k=1      | left.1.modes.1.k:         | unknown key
                    neighbours.left.1.random.decay=2   | left.1.random.height:     | is missing
                    neighbours.left.2.measured=no.csv  | neighbours.left.2.measured | no.csv
                    """)
    void badInputNamesItsKeyAndRemedy(String setting, String key, String remedy) {
        assertThatThrownBy(() -> Case.parse(GIRDER, setting))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(key, remedy);
    }

    @Test
    void neighboursNeedAStiffener() {
        assertThatThrownBy(() -> Case.parse(GIRDER.replaceAll("transverse.*", "")))
                .hasMessageContainingAll("line 6: neighbours:", "add [transverse]");
    }

    @Test
    void aSizeInTheWrongUnitGivesAWarning() {
        assertThat(reader().job().inputWarnings()).isEmpty();
        assertThat(reader("load.moment=1400", "load.shear=360 MN", "load.pressure=5")
                        .job()
                        .inputWarnings())
                .satisfiesExactly(
                        moment -> assertThat(moment).contains("load.moment", "N mm"),
                        shear -> assertThat(shear).contains("load.shear", "unit"),
                        pressure -> assertThat(pressure).contains("load.pressure", "kPa"));
    }

    @Test
    void eachRandomPanelHasItsOwnShapeAndItsOwnSeedInAStudy() {
        String random = "{ random = { height = 5 } }";
        CaseReader reader =
                reader("imperfection=" + random, "neighbours={ left = [" + random + "], right = [" + random + "] }");
        assertThat(PanelRow.of(reader.job().panel()).bays())
                .extracting(bay -> InitialShape.allSines(bay.alone()))
                .doesNotHaveDuplicates();
        assertThat(reader.design().factors())
                .extracting(Factor::key)
                .containsExactly(
                        "imperfection.random.seed", "neighbours.left.1.random.seed", "neighbours.right.1.random.seed");
    }

    @Test
    void aStudyVariesForcesAndTheNeighboursInTheirOwnUnits() {
        CaseReader study =
                reader("vary=[{ key = 'load.moment', range = { from = '1 MNm', to = '2000 kNm', steps = 3 } },"
                        + " { key = 'load.pressure', values = ['0.1 bar'] },"
                        + " { key = 'neighbours.left.1.modes.1.amplitude', values = ['a/500'] }]");
        CaseReader run = study.with(study.design().settings(1));
        assertThat(study.design().factors())
                .extracting(factor -> Double.parseDouble(run.converted(factor.key())))
                .containsExactly(1.5e9, 0.01, 1.5);
    }

    @Test
    void aNeighboursSurveyIsWatchedAndCanBeWrittenOut() throws IOException {
        Path file = Files.copy(Path.of("../examples/survey.csv"), folder.resolve("next.csv"));
        CaseReader reader = CaseReader.of(
                GIRDER,
                "case",
                folder,
                List.of("neighbours.left.2.measured=next.csv", "vary=[{ key = 'load.shear', values = [0] }]"));
        Panel surveyed = reader.job().panel();
        assertThat(InitialShape.allSines(PanelRow.of(reader.withSurveysAsModes().panel())
                        .bays()
                        .get(0)
                        .alone()))
                .isNotEmpty()
                .isEqualTo(InitialShape.allSines(
                        PanelRow.of(surveyed).bays().get(0).alone()));
        assertThat(reader.withShape(surveyed).toToml()).contains("next.csv");

        String digest = reader.dataDigest(reader.design());
        Files.writeString(file, Files.readString(file).replaceFirst("(?m)^750,750,.*", "750,750,40"));
        assertThat(reader.dataDigest(reader.design())).isNotEqualTo(digest);
        assertThat(CaseReader.of(reader.toToml(), "case", folder, List.of())
                        .job()
                        .inputWarnings())
                .anyMatch(warning -> warning.startsWith("neighbours.left.2.measured: "));
    }
}
