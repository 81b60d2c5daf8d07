package org.webpanel.verification.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.webpanel.postprocess.Field;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.Result;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Event;
import org.webpanel.solver.Load;
import org.webpanel.study.Case;

/** Paths that branch or snap. */
class PostBucklingTest {

    /** The buckling load of this plate is exactly 4 sigma_e. */
    @Test
    void aFlatPanelBranchesAtItsBucklingLoad() {
        Result result = Panels.run(1, Panels.SIMPLE, Load.compression(7));
        assertThat(result.events()).extracting(Event::kind).containsExactly(Event.Kind.BIFURCATION);
        assertThat(7 * result.events().get(0).factor()).isCloseTo(4, within(1e-4));
        assertThat(result.stateAt(3.99 / 7).deflection().value()).isZero();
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
        double load = few.events().get(0).factor();
        assertThat(Panels.centre(few.stateAt(load), 2))
                .isCloseTo(Panels.centre(few.stateAt(0.9995 * load), 2), withinPercentage(5));
        assertThat(few.warnings()).anyMatch(warning -> warning.contains("snaps"));
        assertThat(few.events().get(0).factor()).isCloseTo(many.events().get(0).factor(), withinPercentage(0.02));
        assertThat(few.last().deflection().value())
                .isCloseTo(many.last().deflection().value(), withinPercentage(1e-4));
    }
}
