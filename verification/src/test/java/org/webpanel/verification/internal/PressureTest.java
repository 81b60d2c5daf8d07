package org.webpanel.verification.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.webpanel.postprocess.Result;
import org.webpanel.solver.InPlane;
import org.webpanel.solver.Panel;
import org.webpanel.study.Case;

/** Plates under pressure are held to Levy's table, and to a series solution for a bow that snaps. */
class PressureTest {
    private static List<Comparison> with(Function<Case, Result> solver) {
        return Verification.of(List.of(new PressedPlates()), solver, title -> {})
                .checks();
    }

    @Test
    void theClampedPlateAndTheBowAgree() {
        assertThat(with(Case::run)).hasSize(5).allMatch(check -> check.verdict() == Comparison.Agreement.PASS);
    }

    @Test
    void edgesThatCanMoveInwardsFail() {
        List<Comparison> checks = with(job -> {
            Panel loose = job.panel().toBuilder()
                    .edges(job.panel()
                            .edges()
                            .withFlangesInPlane(InPlane.STRAIGHT)
                            .withEndsInPlane(InPlane.STRAIGHT))
                    .build();
            return Case.of(loose, job.load()).run();
        });
        assertThat(checks)
                .filteredOn(check -> check.name().contains("w / t"))
                .hasSize(2)
                .allMatch(check -> check.verdict() == Comparison.Agreement.FAIL);
    }
}
