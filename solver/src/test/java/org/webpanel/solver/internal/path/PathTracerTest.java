package org.webpanel.solver.internal.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.webpanel.mesh.internal.algebra.Operator;
import org.webpanel.mesh.internal.algebra.Termination;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.solver.Event;

/** These structures have one soft mode q, so their critical loads and final states follow from algebra. */
class PathTracerTest {
    /** The energy is U(q) + factor V(q), beside a stiff coordinate p that the load simply pushes: p = factor. */
    private record Structure(PolynomialFunction u, PolynomialFunction v, double stopAbove) implements Potential {
        Structure(double[] u, double[] v) {
            this(new PolynomialFunction(u), new PolynomialFunction(v), 2);
        }

        @Override
        public int size() {
            return 2;
        }

        @Override
        public double magnitude(double[] load) {
            return Math.abs(load[0]);
        }

        @Override
        public Scale scale() {
            return new Scale(1, 0.1);
        }

        @Override
        public double[] perturbation() {
            return new double[] {1, 0.3};
        }

        @Override
        public Optional<String> reasonToStop(Point point) {
            return point.load()[0] > stopAbove ? Optional.of("told to") : Optional.empty();
        }

        @Override
        public Point at(double[] z, double[] load) {
            double factor = load[0];
            PolynomialFunction total = u.add(v.multiply(new PolynomialFunction(new double[] {factor})));
            PolynomialFunction force = total.polynomialDerivative();
            return new Local(
                    z,
                    load,
                    total.value(z[0]) + z[1] * (z[1] / 2 - factor),
                    new double[] {force.value(z[0]), z[1] - factor},
                    new double[] {v.polynomialDerivative().value(z[0]), -1},
                    dz -> new double[] {force.polynomialDerivative().value(z[0]) * dz[0], dz[1]});
        }
    }

    private record Local(double[] z, double[] load, double energy, double[] gradient, double[] rate, Operator tangent)
            implements Potential.Point {
        @Override
        public double[] loadRate(double[] change) {
            return Vectors.times(change[0], rate);
        }
    }

    private static TracedPath trace(Potential structure, int steps) {
        return PathTracer.fromRest(LoadSegment.proportional(structure, 0, 1), steps);
    }

    /** Equilibrium is q (1 - factor / 0.63) + q³ = factor · imperfection. */
    private static Structure pitchfork(double imperfection) {
        return new Structure(new double[] {0, 0, 0.5, 0, 0.25}, new double[] {0, -imperfection, -0.5 / 0.63});
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 50})
    void aPerfectStructureBranchesAtItsCriticalLoad(int steps) {
        TracedPath path = trace(pitchfork(0), steps);
        assertThat(path.events()).extracting(Event::kind).containsExactly(Event.Kind.BIFURCATION);
        assertThat(path.events().get(0).factor()).isCloseTo(0.63, within(1e-6));
        assertThat(path.last().z()).containsExactly(new double[] {Math.sqrt(1 / 0.63 - 1), 1}, within(1e-9));
        assertThat(path.equilibriumAt(0.8123)[0]).isCloseTo(Math.sqrt(0.8123 / 0.63 - 1), within(1e-9));
        assertThat(path.equilibriumAt(0.6302)[0]).isCloseTo(Math.sqrt(0.6302 / 0.63 - 1), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8})
    void anImperfectStructureKeepsToItsOwnSideAgainstThePerturbation(double size) {
        assertThat(trace(pitchfork(-size), 1).last().z()[0]).isCloseTo(-Math.sqrt(1 / 0.63 - 1), within(size));
    }

    /** Equilibrium is q - 3 q² + 2.5 q³ = 0.3 factor, whose left side has a maximum at q = (6 - sqrt 6) / 15. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3, 10, 50})
    void anArchSnapsAtItsLimitLoad(int steps) {
        DoubleUnaryOperator force = q -> q - 3 * q * q + 2.5 * q * q * q;
        TracedPath path = trace(new Structure(new double[] {0, 0, 0.5, -1, 0.625}, new double[] {0, -0.3}), steps);
        assertThat(path.events()).extracting(Event::kind).containsExactly(Event.Kind.SNAP);
        assertThat(path.events().get(0).factor())
                .isCloseTo(force.applyAsDouble((6 - Math.sqrt(6)) / 15) / 0.3, withinPercentage(0.02));
        assertThat(force.applyAsDouble(path.last().z()[0])).isCloseTo(0.3, within(1e-9));
    }

    /** Equilibrium is q (1 - 2 factor) - q³ + q⁵ = 0, so no stable branch leaves the bifurcation. */
    @Test
    void anUnstableBifurcationIsAlsoASnap() {
        TracedPath path =
                trace(new Structure(new double[] {0, 0, 0.5, 0, -0.25, 0, 1 / 6.0}, new double[] {0, 0, -1}), 7);
        assertThat(path.events()).extracting(Event::kind).containsExactly(Event.Kind.BIFURCATION, Event.Kind.SNAP);
        assertThat(path.events().get(1).factor()).isCloseTo(0.5, within(1e-6));
        assertThat(path.last().z()[0]).isCloseTo(Math.sqrt((1 + Math.sqrt(5)) / 2), within(1e-9));
    }

    @Test
    void aCollapseKeepsThePathSoFar() {
        TracedPath path = trace(new Structure(new double[] {0, 0, 0.5, 0, -0.25}, new double[] {0, 0, -1}), 7);
        assertThat(path.stop().orElseThrow()).contains("no stable state", "stopped after 1000 steps");
        assertThat(path.last().factor()).isCloseTo(0.5, within(1e-4));
    }

    /** The arch above unloads along its upper branch, and snaps back at that branch's own limit point. */
    @Test
    void aPathRunsFromAnyStateToAnyLoad() {
        Structure arch = new Structure(new double[] {0, 0, 0.5, -1, 0.625}, new double[] {0, -0.3});
        double[] loaded = trace(arch, 10).last().z();
        TracedPath back = PathTracer.trace(LoadSegment.proportional(arch, 1, 0), loaded, 10);
        double q = (6 + Math.sqrt(6)) / 15;
        assertThat(back.events()).extracting(Event::kind).containsExactly(Event.Kind.SNAP);
        assertThat(1 - back.events().get(0).factor()).isCloseTo((q - 3 * q * q + 2.5 * q * q * q) / 0.3, within(2e-4));
        assertThat(back.last().z()).containsExactly(new double[2], within(1e-9));
    }

    @Test
    void newtonSaysWhyItStoppedAndAfterHowManySteps() {
        Structure structure = pitchfork(0);
        double[] load = {1};
        Iteration nearRoot = Newton.correct(structure, structure.at(new double[] {0.8, 1}, load), 1, 1e-9, 1e-9);
        assertThat(nearRoot.termination()).isEqualTo(Termination.CONVERGED);
        // The errors are 3e-2, 2e-3, 8e-6, 1e-10 and then rounding.
        assertThat(nearRoot.steps()).isEqualTo(4);
        Iteration unstable = Newton.correct(structure, structure.at(new double[] {0.1, 1}, load), 1, 1e-9, 1e-9);
        assertThat(unstable.termination()).isEqualTo(Termination.NOT_POSITIVE_DEFINITE);
        assertThat(unstable.steps()).isZero();
        assertThat(Newton.correct(structure, structure.at(new double[] {3, 1}, load), 0.1, 1e-9, 1e-9)
                        .termination())
                .isEqualTo(Termination.STEP_TOO_LONG);
    }

    @Test
    void thePotentialCanEndThePath() {
        Structure endless = pitchfork(0.1);
        TracedPath path = trace(new Structure(endless.u(), endless.v(), 0.25), 10);
        assertThat(path.stop()).contains("told to");
        assertThat(path.last().factor()).isBetween(0.25, 0.36);
    }
}
