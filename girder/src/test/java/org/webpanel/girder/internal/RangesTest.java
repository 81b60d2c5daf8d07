package org.webpanel.girder.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.webpanel.girder.internal.ExampleGirder.agrees;
import static org.webpanel.girder.internal.ExampleGirder.flange;
import static org.webpanel.girder.internal.ExampleGirder.number;
import static org.webpanel.girder.internal.ExampleGirder.row;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.webpanel.girder.internal.model.Forces;
import org.webpanel.girder.internal.model.Grade;
import org.webpanel.girder.internal.model.TransverseStiffeners;
import org.webpanel.girder.internal.sheet.CheckSheet;
import org.webpanel.girder.internal.sheet.DesignCheck;
import org.webpanel.girder.internal.sheet.DesignCheck.CheckStatus;
import org.webpanel.girder.internal.sheet.Input;

/** The sheet must say where an input is missing, or a formula does not apply. */
class RangesTest {
    private final ExampleGirder girder = ExampleGirder.worked(1);

    private void assertOutOfRange(String reason, String... ids) {
        CheckSheet sheet = girder.check();
        for (String id : ids) {
            assertThat(row(sheet, id).status()).as(id).isEqualTo(CheckStatus.OUT_OF_RANGE);
            assertThat(row(sheet, id).outcome().value()).isEmpty();
            assertThat(row(sheet, id).working()).isEmpty();
            assertThat(row(sheet, id).notes().get(0)).contains(reason);
        }
    }

    @Test
    void aCheckNamesEveryInputThatItLacksAndTheRestRun() {
        girder.top = Input.missing("flange.top");
        girder.unbracedLength = Input.missing("unbraced_length");
        CheckSheet sheet = girder.check();
        assertThat(row(sheet, "lateral_buckling_design").needs()).containsExactly("flange.top", "unbraced_length");
        assertThat(row(sheet, "bending_strength").needs()).containsExactly("flange.top", "unbraced_length");
        assertThat(row(sheet, "shear_strength").status()).isEqualTo(CheckStatus.PASSES);
        assertThat(sheet.verdict()).isEqualTo(CheckSheet.OverallStatus.INCOMPLETE);
        assertThat(sheet.diagrams()).isEmpty();
    }

    @Test
    void aCapacityStandsWithoutItsDemand() {
        girder.factored = new ExampleGirder().factored;
        DesignCheck check = row(girder.check(), "bending_strength");
        assertThat(check.status()).isEqualTo(CheckStatus.NO_DEMAND);
        assertThat(check.needs()).containsExactly("moment");
        agrees(check.outcome().value().orElseThrow(), 4055.5e6);
    }

    @Test
    void aGirderPassesOnlyWhenEveryRequirementIsMet() {
        girder.factored = ExampleGirder.forces(2400, 800);
        assertThat(girder.check().verdict()).isEqualTo(CheckSheet.OverallStatus.INCOMPLETE);
        girder.transverse = new TransverseStiffeners(ExampleGirder.given(1), ExampleGirder.given(5e6), 0);
        assertThat(girder.check().verdict()).isEqualTo(CheckSheet.OverallStatus.PASSES);
        girder.factored = ExampleGirder.forces(2400, 1740);
        assertThat(girder.check().verdict()).isEqualTo(CheckSheet.OverallStatus.FAILS);
    }

    @Test
    void unequalFlangesKeepOnlyTheChecksThatTakeAnyNeutralAxis() {
        girder.bottom = flange(500, 30, 235);
        assertOutOfRange(
                "unequal",
                "bending_strength",
                "bending_shear",
                "lateral_buckling_elastic",
                "lateral_buckling_design",
                "lateral_buckling_inelastic",
                "stiffener_spacing",
                "web_thickness",
                "highway_lateral_buckling");
        CheckSheet sheet = girder.check();
        // Areas of 10000, 15000 and 15000 at -12.5, 750 and 1515 mm put the axis at 846.25 mm, with I = 1.70368e10.
        agrees(number(sheet, "partial_panel: σ at the compressed edge"), 3200e6 * 846.25 / 1.70368e10, 1e-4);
        agrees(number(sheet, "partial_panel: σc"), 3200e6 * 96.25 / 1.70368e10, 1e-4);
        agrees(number(sheet, "web_thickness_formula: Panel 1: ψ"), -653.75 / 846.25, 1e-12);
        agrees(number(sheet, "shear_strength"), 1730.8e3);
    }

    @Test
    void aHybridGirderIsLeftToTheLateralBucklingMethods() {
        girder.top = flange(400, 25, 450);
        girder.bottom = girder.top;
        assertOutOfRange("hybrid", "bending_strength", "bending_shear", "web_thickness", "highway_outstand");
        assertThat(number(girder.check(), "lateral_buckling_inelastic"))
                .isGreaterThan(1.5 * number(ExampleGirder.worked(1).check(), "lateral_buckling_inelastic"));
        girder.bottom = flange(400, 25, 355);
        assertOutOfRange("different steels", "lateral_buckling_design", "lateral_buckling_inelastic");
    }

    @Test
    void theStrengthLinesEndWhereTheirSourcesDo() {
        girder.unbracedLength = ExampleGirder.given(14_000.0);
        assertOutOfRange("1.414", "bending_strength", "flange_lateral_buckling");
        assertOutOfRange("30 flange widths", "highway_lateral_buckling");
        assertThat(row(girder.check(), "lateral_buckling_design").status()).isEqualTo(CheckStatus.FAILS);
        girder.modulus = 70_000;
        assertOutOfRange("not that of steel", "stiffener_spacing", "web_thickness_formula", "highway_shear");
    }

    @Test
    void theTablesNeedStiffenersInTheirUsualPlaces() {
        girder.ribs = List.of(girder.rib(450, 5e6));
        assertOutOfRange("0.20 B", "web_thickness", "stiffener_spacing");
        assertOutOfRange("no longitudinal", "bending_strength_basler");
        girder.ribs = List.of(girder.rib(1200, 5e6));
        assertThat(row(girder.check(), "web_thickness").outcome().capacity()).hasValue(152);
        girder.ribs = List.of(girder.rib(210, 5e6), girder.rib(540, 0));
        assertThat(row(girder.check(), "web_thickness").outcome().capacity()).hasValue(310);
        assertThat(row(girder.check(), "longitudinal_rigidity").status()).isEqualTo(CheckStatus.FAILS);
    }

    /** At beta = 12, equation 9.82 lets the first of three stand no farther than 1.340 / 12. */
    @Test
    void threeStiffenersAreHeldToTheirRanges() {
        girder.thickness = 1500 * Math.sqrt(235 / 200e3) / 12;
        girder.ribs = DoubleStream.of(0.12, 0.22, 0.36)
                .mapToObj(share -> girder.rib(1500 * share, 5e6))
                .toList();
        agrees(number(girder.check(), "stiffener_position"), 0.12 * 12 / 1.340, 1e-9);
        girder.thickness /= 1.6;
        assertOutOfRange("18.95", "stiffener_position");
    }

    /** Equation 9.5 gives the moment at which the outer fibre reaches the web's strength. */
    @Test
    void aWebThatLetsTheFlangeBuckleVerticallyShedsNoMoment() {
        girder.thickness = 4;
        CheckSheet sheet = girder.check();
        assertThat(row(sheet, "flange_vertical_buckling").status()).isEqualTo(CheckStatus.FAILS);
        agrees(
                number(sheet, "bending_strength"),
                number(sheet, "bending_strength: MY") * number(sheet, "bending_strength: σultw") / 235,
                1e-12);
    }

    @Test
    void doubtfulInputsAreWarnedOf() {
        assertThat(girder.check().warnings()).isEmpty();
        girder.factored = new Forces(Input.of("moment", 3200.0), Input.of("shear", 1000.0));
        girder.unbracedLength = Input.of("unbraced_length", 3.0);
        girder.grade = Input.of("grade", Grade.SM570);
        girder.length = 2400;
        assertThat(String.join("\n", girder.check().warnings()))
                .contains(
                        "moment is very small",
                        "shear is very small",
                        "unbraced_length is under",
                        "not the yield stress of grade",
                        "1.5 times");
    }
}
