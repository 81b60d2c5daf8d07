package org.webpanel.verification.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.Result;
import org.webpanel.solver.Edges;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.Load;

/** Buckling coefficients k = critical stress / sigma_e. */
class BucklingTest {

    /** Closed form: k = (m / alpha + n² alpha / m)². At alpha² = m (m + 1) two modes coincide exactly. */
    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.3, 1.4142135623730951, 1.41422, 2.449489742783178, 8.48528137423857, 20})
    void noModeIsMissedInCompression(double aspect) {
        double[] exact = IntStream.rangeClosed(1, 40)
                .boxed()
                .flatMapToDouble(m ->
                        IntStream.rangeClosed(1, 5).mapToDouble(n -> Math.pow(m / aspect + n * n * aspect / m, 2)))
                .sorted()
                .limit(3)
                .toArray();
        assertThat(Panels.factors(Panels.run(aspect, Panels.SIMPLE, Load.compression(1))))
                .containsExactly(exact, within(2e-4 * exact[0]));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-15, 1e-6, 1e3})
    void factorsScaleInverselyWithTheLoad(double size) {
        Load load = new Load(0.02, -0.4, 0.007);
        double[] usual = Panels.factors(Panels.run(1.2, Edges.defaults(), load));
        double[] scaled = Panels.factors(Panels.run(1.2, Edges.defaults(), load.times(size)));
        assertThat(Arrays.stream(scaled).map(factor -> factor * size).toArray())
                .hasSize(3)
                .containsExactly(usual, within(1e-9 * usual[0]));
    }

    @ParameterizedTest
    @CsvSource({"-50, 1", "-50, 0.3", "-50, 0", "0, -1"})
    void aPanelInTensionOrAtRestHasNone(double sigma, double psi) {
        Result result = Panels.run(1, Edges.defaults(), new Load(sigma, psi, 0), Panels.sine(1, 1, 0.5));
        assertThat(result.bucklingModes()).isEmpty();
        assertThat(result.warnings()).isEmpty();
    }

    /**
     * The k = 5.98 (1 - psi)² of EN 1993-1-5, a minimum: here four half-waves of the best length, 4 b / 3 (1 - psi).
     */
    @Test
    void aNarrowCompressionZoneIsResolved() {
        assertThat(Panels.factors(Panels.run(8 / 9.0, Panels.SIMPLE, new Load(1, -5, 0)))[0])
                .isCloseTo(5.98 * 36, withinPercentage(0.5));
    }

    @Test
    @Tag("slow")
    void factorsBeyondReachAreLeftOutWithAWarning() {
        Result result = Panels.run(1, Edges.defaults(), new Load(-50, -0.002, 0), Panels.sine(1, 1, 0.5));
        assertThat(result.bucklingModes()).isEmpty();
        assertThat(result.isBucklingComplete()).isFalse();
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("buckling factors"));
    }

    /** A simply supported plate's modes are sines, so each eigenmode has a twin among the sine modes, sign and all. */
    @ParameterizedTest
    @CsvSource({"1, 3", "2, 4", "3, 2", "4, 5"})
    void anEigenmodeImperfectionIsItsSine(int number, int m) {
        Load load = Load.compression(2.5);
        Result eigenmode =
                Panels.run(3, Panels.SIMPLE, load, new Imperfection.Eigenmode(number, 3), Panels.sine(1, 1, 0.4));
        Result sine = Panels.run(3, Panels.SIMPLE, load, Panels.sine(m, 1, 0.5), Panels.sine(1, 1, 0.4));
        for (double x : new double[] {400, 1700, 3900}) {
            assertThat(eigenmode.last().field(Quantity.DEFLECTION).at(x, 700))
                    .isCloseTo(sine.last().field(Quantity.DEFLECTION).at(x, 700), within(0.01));
        }
    }

    @Test
    void coincidentEigenmodesInAShapeAreWarnedOf() {
        Result result = Panels.run(Math.sqrt(2), Panels.SIMPLE, Load.compression(2), new Imperfection.Eigenmode(1, 3));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("modes 1 and 2"));
    }
}
