package org.webpanel.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.webpanel.io.internal.casefile.CaseReader;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.study.internal.command.CheckedGirder;

/** The girder's keys must reach the right formulas, and bad ones be refused. The values are its worked examples. */
class GirderChecksTest {
    /** The stiffener has an inertia of 2.5e6 mm⁴. */
    private static final String GIRDER = """
            [panel]
            length = 2000
            depth = "2 m"
            thickness = 10
            [material]
            E = 200000
            yield = 315
            [flange]
            top = { width = 480, thickness = 30 }
            bottom = { width = 480, thickness = 30 }
            [[stiffener]]
            y = "0.8 b"
            gamma = 13.65
            [girder]
            unbraced_length = 2000
            moment = "6500 kNm"
            shear = "900 kN"
            service_moment = "3800 kNm"
            service_shear = "530 kN"
            grade = "sm490"
            transverse_stiffeners = { count = 3, inertia = "200 cm4" }
            """;

    private static final String BOX = """
            [material]
            E = 200000
            G = 77000
            [box]
            top = { width = 4000, thickness = 16, overhang = 800, rib_area = "240 cm2" }
            bottom = { width = 3000, thickness = 14, rib_area = 9000 }
            web = { height = 2400, thickness = 12 }
            diaphragms = { spacing = "6 m", panels = 9, thickness = 8 }
            load = { distributed = 10, point = "100 kN" }
            """;

    private static String table(String toml, String... settings) {
        return CheckedGirder.of(
                        CaseReader.of(toml, "case", Path.of(""), List.of(settings))
                                .girder(),
                        "")
                .table();
    }

    private static void assertValue(GirderChecks checks, String id, double expected) {
        assertThat(checks.value(id).orElseThrow()).as(id).isCloseTo(expected, withinPercentage(0.1));
    }

    @Test
    void aPlateGirderNeedsNoLoad() {
        GirderChecks checks = GirderChecks.parse(
                GIRDER, "girder.slab={ span = \"2 m\", support = \"simple\", wheel_load = \"8 tf\" }");
        assertValue(checks, "bending_strength", 10670e6);
        assertValue(checks, "shear_strength", 2747.6e3);
        assertValue(checks, "shear_strength_literal", 1115.6e3);
        assertValue(checks, "bending_shear", 0.1492);
        assertValue(checks, "stiffener_spacing", 0.5667);
        assertValue(checks, "longitudinal_rigidity", 2.5e6);
        assertValue(checks, "transverse_rigidity", 2e6);
        assertValue(checks, "slab_moment_main", 2.48 * 9806.65);
        assertThat(checks.warnings()).isEmpty();
        assertThat(checks.verdict())
                .startsWith("FAILS")
                .contains("Longitudinal stiffener, for the ultimate state", "8.791")
                .doesNotContain("stricter");
    }

    @Test
    void aHoggingMomentMeasuresTheStiffenerFromTheBottom() {
        assertValue(
                GirderChecks.parse(GIRDER, "girder.moment=-6500 kNm", "stiffener.1.y=0.2 b"),
                "bending_strength",
                10670e6);
    }

    @Test
    void aBoxNeedsNoPanel() {
        GirderChecks checks = GirderChecks.parse(BOX, "box.equivalent_span=100 m");
        assertValue(checks, "diaphragm_stiffness_ratio", 53.988);
        assertValue(checks, "warping_stress_top", 1.1956);
        assertValue(checks, "warping_stress_bottom", 3.2464);
        assertThat(checks.value("transverse_stress_top")).isEmpty();
        assertThat(table(BOX, "box.equivalent_span=100 m"))
                .contains("11600 mm", "Needs material.yield, box.forces.moment");
        assertThat(table(BOX, "box.equivalent_span=100 m", "box.rules=handbook"))
                .contains("13000 mm");
        assertValue(
                GirderChecks.parse(BOX.replace("thickness = 8", "brace_area = 10000")),
                "diaphragm_stiffness_ratio",
                38.529);
    }

    /** The slab of 2100 by 200 is 60000 mm² of steel, 1130 mm above the centroid of the girder's 48800. */
    @Test
    void aCompositeDeckIsRead() {
        String composite = GIRDER + """
                [girder.composite]
                deck = { width = 2100, thickness = 200 }
                moments = { steel = 0, dead = "1000 kNm", live = "2000 kNm" }
                limit = { slab = 100, top = 315, bottom = 315 }
                creep = { slab = 0, top = 0, bottom = -7 }
                """;
        GirderChecks checks = GirderChecks.parse(composite);
        double rise = 1130 * 60_000 / 108_800.0;
        double stress = 3000e6 * (1030 + rise) / (36.339e9 + 0.2e9 + 48_800 * rise * 1130);
        assertValue(checks, "composite_loads", 1.7 * stress);
        assertValue(checks, "composite_creep", stress + 7);
        assertThat(table(composite)).contains("Needs girder.composite.shrinkage.");
    }

    /** One kip is 4448.2216 N, and one tonne-force 9806.65 N. */
    @ParameterizedTest
    @CsvSource({
        "moment, 6.5e9",
        "moment, 6500 kN·m",
        "moment, 6500 KN m",
        "moment, 6.5 MNm",
        "moment, 662.8155 tfm",
        "moment, 4794.154 kip-ft",
        "moment, 57529.85 kip in",
        "shear, 900000 N",
        "shear, 91.77446 tf",
        "shear, 202.328 kip",
        "shear, -0.9 MN"
    })
    void forcesTakeUnits(String key, String value) {
        assertThat(GirderChecks.parse(GIRDER, "girder." + key + "=" + value)
                        .value("bending_shear")
                        .orElseThrow())
                .isCloseTo(GirderChecks.parse(GIRDER).value("bending_shear").orElseThrow(), withinPercentage(1e-3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            girder.moment                        | 2000 kN   | is a force
            girder.shear                         | 80 t      | is a length
            girder.shear                         | 80 kNs    | did you mean "kN"
            girder.moment                        | 1e30      | at most 1e20
            girder.unbraced_length               | 0         | greater than zero
            girder.grade                         | S355      | SM490Y
            girder.moment_ratio                  | 2         | from -1 to 1
            girder.moments                       | 1         | did you mean "moment"
            girder.transverse_stiffeners.count   | 0         | from 1 to
            girder.transverse_stiffeners.inertia | 200 cm2   | is a section area
            material.G                           | 77        | a bare number is in MPa
            box.top.width                        | 4         | a bare number is in mm
            box.top.overhang                     | -1        | zero or more
            box.diaphragms.spacing               | 6         | a bare number is in mm
            box.diaphragms.panels                | 1         | from 2 to 200
            box.diaphragms.brace_area            | 5000      | cannot stand beside thickness
            box.diaphragms.brace_radius          | 40        | is for X-braces
            box.load.distributed                 | 10 kN     | force per length
            box.rules                            | eurocode  | handbook
            """)
    void faultsNameTheKeyAndTheRemedy(String key, String value, String remedy) {
        assertThatThrownBy(() -> GirderChecks.parse(key.startsWith("box") ? BOX : GIRDER, key + "=" + value))
                .isInstanceOfSatisfying(InvalidInputException.class, fault -> {
                    assertThat(fault.key()).isEqualTo(key);
                    assertThat(fault.place()).startsWith("case");
                    assertThat(fault.problem()).contains(remedy);
                });
    }

    @Test
    void whatIsRequiredIsAskedFor() {
        assertThatThrownBy(() -> GirderChecks.parse(BOX.replace("height = 2400, ", "")))
                .hasMessageContainingAll("line 7", "box.web.height", "is missing");
        assertThatThrownBy(() -> GirderChecks.parse(BOX, "girder.moment=1")).hasMessageContaining("panel: is missing");
        assertThatThrownBy(() -> GirderChecks.parse(BOX, "box.web.stiffeners=[{ y = 2500, inertia = 1e6 }]"))
                .hasMessageContaining("inside the web");
        assertThatThrownBy(() -> GirderChecks.parse(GIRDER, "girder.slab.span=2500"))
                .hasMessageContaining("girder.slab.support: is missing");
        assertThatThrownBy(() -> Case.parse(GIRDER, "load.sigma=100", "girder.grade=S355"))
                .hasMessageContaining("girder.grade");
    }
}
