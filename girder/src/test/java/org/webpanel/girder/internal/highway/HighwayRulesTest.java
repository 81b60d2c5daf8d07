package org.webpanel.girder.internal.highway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.webpanel.girder.internal.ExampleGirder.agrees;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.webpanel.girder.internal.ExampleGirder;
import org.webpanel.girder.internal.model.Grade;
import org.webpanel.girder.internal.sheet.Calculation;
import org.webpanel.girder.internal.sheet.CheckSheet;
import org.webpanel.girder.internal.strength.SinglePanel;
import org.webpanel.solver.Material;

/** The curves, web rules and slab moments must give the values in the notes to the specification. */
class HighwayRulesTest {
    private static final HighwayCurves SM400 = new HighwayCurves(200_000, 235, 235);

    private static HighwayCurves of(Grade grade, double thickness) {
        return HighwayCurves.of(ExampleGirder.steel(235), grade, thickness, new Calculation());
    }

    /** The lines' slopes are quoted to three digits. */
    @Test
    void theCurvesGiveTheWorkedLines() {
        agrees(SM400.column(60), 235 - 1.40 * (60 - 18.33));
        agrees(SM400.column(120), 1_973_921 / (6493 + 120.0 * 120));
        agrees(SM400.lateral(20, 1.5), 235 - 4.23 * (20 - 4.58));
        agrees(SM400.plate(60), 361_524 / 3600.0);
        agrees(SM400.outstand(16), 38_863 / 256.0);
        double unit = 1 / SM400.plateSlenderness(1);
        agrees(SM400.column(Math.PI * Math.sqrt(200e3 / 235)), 0.564 * 235);
        agrees(SM400.plate(unit), 0.5 * 235);
        agrees(SM400.stiffenedPlate(unit), 0.5 * 235);
    }

    @Test
    void theLateralSlendernessIsTheFlangeColumnsOnceTheWebIsLarge() {
        CheckSheet sheet = ExampleGirder.worked(3).check();
        agrees(ExampleGirder.number(sheet, "highway_lateral_buckling: λ"), 0.2319);
        agrees(ExampleGirder.number(sheet, "highway_lateral_buckling"), 350.33);
    }

    @ParameterizedTest
    @CsvSource({"40, 430, 11.23, 21.82", "75, 410, 10.49, 22.41", "100, 400, 10.12, 22.72"})
    void theStiffenedPlateOfSm570IsCappedAndThenFallsInALine(
            double thickness, double cap, double slope, double plateauEnd) {
        HighwayCurves curves = of(Grade.SM570, thickness);
        assertThat(curves.stiffenedPlate(10)).isEqualTo(cap);
        agrees(curves.stiffenedPlate(30) - curves.stiffenedPlate(31), slope);
        agrees(30 - (cap - curves.stiffenedPlate(30)) / slope, plateauEnd);
    }

    @Test
    void inGravityUnitsThatPlateauEndsAtTheNotesOwnRatio() {
        HighwayCurves curves = new HighwayCurves(2.1e6, 4600, 4400);
        agrees(curves.plateSlenderness(22.05), 0.543);
        assertThat(curves.stiffenedPlate(22.0)).isEqualTo(4400);
        assertThat(curves.stiffenedPlate(22.1)).isLessThan(4400);
    }

    @ParameterizedTest
    @EnumSource(Grade.class)
    void everyCurveFallsFromItsCapWithoutAStep(Grade grade) {
        HighwayCurves curves = of(grade, 50);
        List<DoubleUnaryOperator> overTheirRange = List.of(
                x -> curves.column(150 * x),
                x -> curves.lateral(20 * x, 3),
                x -> curves.plate(80 * x),
                x -> curves.outstand(25 * x),
                x -> curves.stiffenedPlate(55 * x));
        for (DoubleUnaryOperator curve : overTheirRange) {
            assertThat(curve.applyAsDouble(1e-4)).isEqualTo(curves.cap());
            // The column's branches differ by 2e-5 where they meet, and the steepest slope here is 6.
            assertThat(IntStream.range(1, 5000)
                            .mapToDouble(k ->
                                    (curve.applyAsDouble(k / 5e3) - curve.applyAsDouble((k + 1) / 5e3)) / curves.cap()))
                    .allMatch(fall -> fall >= 0 && fall < 1.5e-3);
        }
        assertThatThrownBy(() -> curves.plate(81)).hasMessageContaining("80 thicknesses");
        assertThatThrownBy(() -> curves.stiffenedPlate(90)).hasMessageContaining("1.414");
        assertThatThrownBy(() -> of(grade, 101)).hasMessageContaining("100 mm");
    }

    /** Tables 10.2.1 to 10.2.3 print whole numbers, in kgf/cm². A zero stands for the coefficient of 9.28. */
    @ParameterizedTest
    @CsvSource({
        "0, 1, 1400, 0, 0, 152",
        "0, 0.2, 1400, 0, 0, 268",
        "0.2, 1, 1400, 0, 0, 340",
        "0, 0.14, 1400, 0, 0, 363",
        "0.14, 0.36, 1400, 0, 0, 318",
        "0.36, 1, 1400, 0, 0, 1087",
        "0.2, 1, 1400, 0, 23.9, 255",
        "0.36, 1, 1400, 0, 23.9, 475",
        "0, 1, 1400, 364, 0, 144",
        "0, 0.2, 1400, 364, 0, 291",
        "0.2, 1, 1400, 364, 0, 237",
        "0, 1, 630, 808, 0, 130",
        "0.36, 1, 630, 808, 0, 208"
    })
    void theThicknessFormulaGivesTheNotesTables(
            double from, double to, double sigma, double tau, double held, double printed) {
        double psi = (1 - 2 * to) / (1 - 2 * from);
        double limit = WebRules.panelRatioLimit(
                Material.of(2.1e6, 0.3),
                sigma * (1 - 2 * from),
                psi,
                tau,
                held > 0 ? held : SinglePanel.directCoefficient(psi),
                9.34);
        assertThat(limit / (to - from)).isCloseTo(printed, within(Math.max(0.5, 1e-3 * printed)));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void theSpacingConstantsFollowFromThePlatesBuckling(int ribs) {
        WebRules.Spacing rule = WebRules.spacing(ribs);
        double h = rule.lowestPanel();
        double c0 = HighwayCurves.STEEL.eulerStress(100, 1) / 1.25;
        agrees(c0, 14.46);
        agrees(Math.sqrt(HighwayCurves.STEEL.eulerStress(1, 1)), 425.2);
        // The notes cut 345.6 to 345, and reach 3012 from a factor of 208.31 that should be 208.39.
        agrees(rule.bending(), 23.9 * c0 / (h * h * (2 * h - 1)), 2e-3);
        assertThat(rule.longShear()).isCloseTo(5.34 * c0 / (h * h), within(0.6));
        assertThat(rule.shortShear()).isCloseTo(4 * c0 / (h * h), within(0.6));
        // Whole-number constants leave up to 0.7% between the branches.
        agrees(rule.shear(h + 1e-9), rule.shear(h - 1e-9), 7e-3);
    }

    /** Table 8.1.1 gives these moments in tf m / m, for a wheel of 8 tf. */
    @ParameterizedTest
    @CsvSource({"2000, 2.48, 1.92", "3000, 3.44, 2.72", "4000, 4.40, 3.52", "6000, 6.32, 5.12"})
    void aSimpleSlabGivesTheNotesTable(double span, double main, double distribution) {
        Slab slab = new Slab(span, Slab.SpanType.SIMPLE, true, 8, true, false);
        agrees(slab.mainMoment(), main, 1e-12);
        agrees(slab.distributionMoment(), distribution, 1e-12);
    }

    /** The values are worked by hand from Tables 6.1.1 and 5.5.1, for a unit wheel load. */
    @ParameterizedTest
    @CsvSource({
        "2500, CONTINUOUS, true, false, 0.296, 0.232, -0.296",
        "2500, END_SPAN, true, false, 0.296, 0.232, -0.296",
        "2500, CONTINUOUS, false, false, 0.504, 0.21, -0.504",
        "2500, END_SPAN, false, false, 0.567, 0.21, -0.504",
        "2500, CONTINUOUS, true, true, 0.296, 0.232, -0.5",
        "2500, END_SPAN, false, true, 0.504, 0.168, -0.504",
        "1000, CANTILEVER, true, false, , 0.28, -0.6451613",
        "1000, CANTILEVER, false, false, , 0.23, -0.92",
        "2000, CANTILEVER, true, true, , 0.43, -0.98"
    })
    void otherSlabsFollowTheTables(
            double span,
            Slab.SpanType support,
            boolean across,
            boolean concrete,
            Double main,
            double distribution,
            double hogging) {
        ExampleGirder girder = ExampleGirder.worked(1);
        girder.slab = ExampleGirder.given(new Slab(span, support, across, 1, true, concrete));
        CheckSheet sheet = girder.check();
        assertThat(sheet.find("slab_moment_main").isPresent()).isEqualTo(main != null);
        if (main != null) {
            agrees(ExampleGirder.number(sheet, "slab_moment_main"), main, 1e-12);
        }
        agrees(ExampleGirder.number(sheet, "slab_moment_distribution"), distribution, 1e-12);
        agrees(ExampleGirder.number(sheet, "slab_moment_support"), hogging, 1e-7);
    }

    @Test
    void theCantileversTwoFormulasMeetAndTheTablesEnd() {
        DoubleFunction<Slab> cantilever = span -> new Slab(span, Slab.SpanType.CANTILEVER, true, 1, true, true);
        agrees(
                cantilever.apply(1500.001).supportMoment(),
                cantilever.apply(1500).supportMoment(),
                3e-3);
        assertThatThrownBy(cantilever.apply(3001)::supportMoment).hasMessageContaining("table ends");
        assertThatThrownBy(new Slab(4001, Slab.SpanType.SIMPLE, true, 1, false, false)::mainMoment)
                .hasMessageContaining("table ends");
    }
}
