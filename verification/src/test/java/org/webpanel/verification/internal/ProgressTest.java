package org.webpanel.verification.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.webpanel.postprocess.Result;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Edges;
import org.webpanel.solver.Load;
import org.webpanel.solver.Method;
import org.webpanel.solver.ProgressMonitor;
import org.webpanel.study.Case;
import org.webpanel.study.Results;

class ProgressTest {
    private static final Case BREATHING = Panels.of(1, Edges.defaults(), Load.bending(45), Panels.sine(2, 1, 0.5));

    @Test
    void eachMeshReportsItsStepsAndTheLastEndsAtTheFullLoad() {
        List<double[]> steps = new ArrayList<>();
        Result result = BREATHING.run((unknowns, factor) -> steps.add(new double[] {unknowns, factor}));
        assertThat(steps).hasSizeGreaterThan(3).allMatch(step -> step[1] > 0 && step[1] <= 1);
        double[] last = steps.get(steps.size() - 1);
        assertThat(last[1]).isEqualTo(1);
        assertThat(result.resolution()).contains(" " + (int) last[0] + " deflection unknowns");
        assertThat(Results.toJson(result)).isEqualTo(Results.toJson(BREATHING.run()));
    }

    /** This monitor cancels once it has been asked so many times. */
    private static ProgressMonitor cancellingAfter(int questions, AtomicInteger asked) {
        return new ProgressMonitor() {
            @Override
            public void stepTaken(int unknowns, double factor) {}

            @Override
            public boolean isCancelled() {
                return asked.incrementAndGet() > questions;
            }
        };
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void anAnalysisEndsAsSoonAsItIsCancelledButItsResultIsNeverCancelled(Method method) {
        Case small = BREATHING
                .withLoad(Load.bending(20 * Panels.SIGMA_E))
                .withAnalysis(Analysis.defaults()
                        .withMethod(method)
                        .withDivisions(8, 8)
                        .withDegree(4));
        AtomicInteger asked = new AtomicInteger();
        small.run(cancellingAfter(Integer.MAX_VALUE, asked));
        int all = asked.get();
        for (int questions : new int[] {0, all / 2, all - 1}) {
            asked.set(0);
            assertThatThrownBy(() -> small.run(cancellingAfter(questions, asked)))
                    .isInstanceOf(CancellationException.class);
            assertThat(asked).hasValue(questions + 1);
        }
        asked.set(0);
        assertThat(small.run(cancellingAfter(all, asked))
                        .stateAt(0.123)
                        .deflection()
                        .magnitude())
                .isPositive();
    }
}
