package org.webpanel.verification.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.webpanel.postprocess.Field;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.Result;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Event;
import org.webpanel.solver.InPlane;
import org.webpanel.solver.Load;
import org.webpanel.study.Case;

/** The simply supported square plate in compression, and paths that branch or snap. */
class PostBucklingTest {
    /**
     * P / Pcr at w / t = 0.1 + 1.9 i / 14, from S. Castro's differential quadrature solution of Yamaki's edge cases.
     * The last five straight-edge values there are up to 1% low; these are from two independent recomputations.
     */
    private static final Map<InPlane, double[]> FLAT_PLATE = Map.of(
            InPlane.STRAIGHT,
            new double[] {
                1.0034, 1.0190, 1.0472, 1.0880, 1.1416, 1.2081, 1.2876, 1.3802, 1.4859, 1.6049, 1.7398, 1.8882, 2.0515,
                2.2304, 2.4259
            },
            InPlane.FREE,
            new double[] {
                1.0024, 1.0131, 1.0324, 1.0603, 1.0966, 1.1411, 1.1938, 1.2543, 1.3226, 1.3983, 1.4812, 1.5710, 1.6675,
                1.7702, 1.8790
            });

    /** The table agrees with its recomputation within 0.1%. */
    @ParameterizedTest
    @EnumSource
    void flatPlateTable(InPlane unloadedEdges) {
        double[] table = FLAT_PLATE.get(unloadedEdges);
        double highest = 1.02 * table[14];
        Result result = Panels.run(1, Panels.SIMPLE.withFlangesInPlane(unloadedEdges), Load.compression(4 * highest));
        assertThat(result.events()).extracting(Event::kind).containsExactly(Event.Kind.BIFURCATION);
        assertThat(result.events().get(0).factor() * highest).isCloseTo(1, within(1e-4));
        for (int i = 0; i < table.length; i++) {
            double deflection = 0.1 + 1.9 * i / 14;
            double factor = new BrentSolver(1e-7)
                    .solve(100, load -> Panels.centre(result.stateAt(load), 1) - deflection, 0.3, 1);
            assertThat(factor * highest).isCloseTo(table[i], withinPercentage(0.1));
        }
    }

    /** Coan's plate with w0 = 0.1 t, from 0.5 to 2 times buckling. Independently computed, to three or four digits. */
    @ParameterizedTest
    @CsvSource({
        "STRAIGHT, 0.0972 0.259 0.656 1.105 1.480 1.803 2.092",
        "FREE, 0.0978 0.267 0.736 1.313 1.828 2.312 2.784"
    })
    void coansPlate(InPlane ends, String deflections) {
        Result result = Panels.run(1, Panels.SIMPLE.withEndsInPlane(ends), Load.compression(8), Panels.sine(1, 1, 0.1));
        String[] expected = deflections.split(" ");
        for (int i = 0; i < expected.length; i++) {
            assertThat(Panels.centre(result.stateAt((2 + i) / 8.0), 1))
                    .isCloseTo(Double.parseDouble(expected[i]), within(i == 0 ? 1e-4 : 1e-3));
        }
    }

    /** The one-wave shape is symmetric, but the plate's own mode has two waves, and in the end it must take that. */
    @Test
    void aSymmetricPanelBreaksItsSymmetry() {
        Result result = Panels.run(2, Panels.SIMPLE, Load.compression(5.5), Panels.sine(1, 1, 0.05));
        assertThat(result.events()).extracting(Event::kind).contains(Event.Kind.BIFURCATION);
        Field before = result.stateAt(0.99 * result.events().get(0).factor()).field(Quantity.DEFLECTION);
        Field after = result.last().field(Quantity.DEFLECTION);
        assertThat(before.at(750, 750)).isCloseTo(before.at(2250, 750), within(1e-6));
        assertThat(after.at(750, 750) * after.at(2250, 750)).isNegative();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, -1e-3, -1e-6, -1e-12})
    void aTinyImperfectionChoosesTheSide(double amplitude) {
        double flat =
                Panels.centre(Panels.run(1, Panels.SIMPLE, Load.compression(6)).last(), 1);
        Result result = Panels.run(1, Panels.SIMPLE, Load.compression(6), Panels.sine(1, 1, amplitude));
        assertThat(Panels.centre(result.last(), 1)).isCloseTo(Math.copySign(flat, amplitude), within(2e-3));
    }

    @Test
    void aSnapIsLocatedAlikeWithFewOrManySteps() {
        Case panel =
                Panels.of(2, Panels.SIMPLE, Load.compression(9), Panels.sine(1, 1, 0.25), Panels.sine(2, 1, 0.001));
        Result few = panel.withAnalysis(Analysis.defaults().withSteps(1)).run();
        Result many = panel.withAnalysis(Analysis.defaults().withSteps(60)).run();
        assertThat(few.events()).extracting(Event::kind).containsExactly(Event.Kind.SNAP);
        assertThat(few.warnings()).anyMatch(warning -> warning.contains("snaps"));
        assertThat(few.events().get(0).factor()).isCloseTo(many.events().get(0).factor(), withinPercentage(0.02));
        assertThat(few.last().deflection().value())
                .isCloseTo(many.last().deflection().value(), withinPercentage(1e-4));
    }
}
