package org.webpanel.verification.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.webpanel.postprocess.Result;
import org.webpanel.solver.Method;
import org.webpanel.study.Case;

/** The verification passes with our solver, fails with a wrong one, and is what the manual shows. */
class VerificationTest {
    private static List<Comparison> with(Function<Case, Result> solver, VerificationSuite suite) {
        return Verification.of(List.of(suite), solver, title -> {}).checks();
    }

    @Test
    @Tag("repeated-in-ci")
    void passesAndTheManualIsCurrent() throws IOException {
        Verification verification = Verification.run(Optional.empty(), title -> {});
        assertThat(verification.checks())
                .hasSizeGreaterThan(100)
                .noneMatch(check -> check.verdict() == Comparison.Agreement.FAIL);
        // The manual's tables also hold the CalculiX rows, so their padding differs.
        List<String> manual = Files.readString(Path.of("../docs/verification.md"))
                .replaceAll(" +", " ")
                .lines()
                .toList();
        assertThat(manual)
                .containsAll(new VerificationReport(verification)
                        .markdown()
                        .replaceAll(" +", " ")
                        .lines()
                        .filter(line -> line.startsWith("|") && !line.startsWith("| -"))
                        .toList());
    }

    @Test
    void aSolverThatMisreadsTheLoadFails() {
        assertThat(with(job -> job.withLoad(job.load().times(1.01)).run(), new FlangeRestraint()))
                .isNotEmpty()
                .allMatch(check -> check.verdict() == Comparison.Agreement.FAIL);
    }

    @Test
    void aSolverThatIsTooStiffFails() {
        Function<Case, Result> stiff = job -> job.withAnalysis(
                        job.analysis().withMethod(Method.ELEMENT_1981).withDivisions(6, 6))
                .run();
        assertThat(with(stiff, new CoanPlate()))
                .isNotEmpty()
                .allMatch(check -> check.verdict() == Comparison.Agreement.FAIL);
    }

    @Test
    void aSolverThatThrowsFails() {
        Verification verification = Verification.of(
                List.of(new TableOne()),
                job -> {
                    throw new IllegalStateException("broken");
                },
                title -> {});
        assertThat(verification.passes()).isFalse();
        VerificationReport report = new VerificationReport(verification);
        assertThat(report.markdown()).contains("broken", "FAILED");
        assertThat(report.json(false)).contains("\"status\":\"failed\"", "\"ours\":null");
    }

    @Test
    void aKnownDisagreementIsNeverAPass() {
        assertThat(Comparison.Source.RITZ
                        .disagreement("equal by chance", 1, 1, "a cause")
                        .verdict())
                .isEqualTo(Comparison.Agreement.KNOWN_DISAGREEMENT);
        assertThat(Comparison.Source.RITZ
                        .disagreement("no value", 1, Double.NaN, "a cause")
                        .verdict())
                .isEqualTo(Comparison.Agreement.FAIL);
    }

    @Test
    void aPowerLawIsRecovered() {
        double[] x = {20, 35, 60};
        PowerLaw law = PowerLaw.fit(
                x, Arrays.stream(x).map(value -> 0.19 * Math.pow(value, 1.57)).toArray());
        assertThat(new double[] {law.coefficient(), law.exponent()})
                .containsExactly(new double[] {0.19, 1.57}, within(1e-12));
    }
}
