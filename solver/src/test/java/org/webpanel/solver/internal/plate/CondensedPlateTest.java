package org.webpanel.solver.internal.plate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.webpanel.mesh.internal.Partition;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Edges;
import org.webpanel.solver.InPlane;
import org.webpanel.solver.Load;
import org.webpanel.solver.Support;
import org.webpanel.solver.internal.algebra.Vectors;
import org.webpanel.solver.internal.path.LoadPath;
import org.webpanel.solver.internal.path.PathTracer;
import org.webpanel.solver.internal.path.Potential;
import org.webpanel.solver.internal.path.Station;

/** The fast path against its assembled twin, and against differences of itself. Both agree to rounding. */
class CondensedPlateTest {
    private static final Load MIXED = new Load(30, -0.6, 11);
    private static final Surface FLAT = Surface.sum(List.of());

    static Stream<Edges> edges() {
        Edges usual = Edges.defaults();
        return Stream.of(
                usual,
                usual.withFlanges(Support.SIMPLE).withEndsInPlane(InPlane.FREE),
                usual.withFlanges(new Support(2.4)).withFlangesInPlane(InPlane.STRAIGHT),
                usual.withEnds(Support.CLAMPED).withEndsInPlane(InPlane.FREE).withFlangesInPlane(InPlane.STRAIGHT));
    }

    private static Discretisation model(Edges edges) {
        return new Discretisation(
                new Plate(1.3, 0.27, edges),
                new Resolution(
                        new Partition(new double[] {0, 0.5, 1.3}, new int[] {3, 4}),
                        new Partition(new double[] {0, 0.7, 1}, new int[] {4, 3})));
    }

    private static double[] random(int size, double length, int seed) {
        return Vectors.times(length, Vectors.random(size, new SplittableRandom(seed)));
    }

    private static CondensedPlate condensed(Discretisation model, Load load, Surface shape) {
        return new CondensedPlate(
                new Prestress(model, load, 1), shape, ResidualStress.NONE, 250, new Effort(Analysis.defaults()));
    }

    private static double[] ascendingEigenvalues(RealMatrix matrix) {
        return Arrays.stream(
                        new EigenDecomposition(matrix.add(matrix.transpose()).scalarMultiply(0.5)).getRealEigenvalues())
                .sorted()
                .toArray();
    }

    @ParameterizedTest
    @MethodSource("edges")
    void matchesTheAssembledTwinAtARandomState(Edges edges) {
        Discretisation model = model(edges);
        Surface shape = model.deflection(random(model.size(), 40, 1));
        double[] z = random(model.size(), 90, 2);
        double[] dz = random(model.size(), 1, 3);
        AssembledPlate twin = new AssembledPlate(model, MIXED, shape);
        AssembledPlate.Condensed plain = twin.at(z, 0.8);
        Potential.Point fast = condensed(model, MIXED, shape).at(z, 0.8);

        assertThat(fast.energy())
                .isCloseTo(plain.energy() - twin.at(new double[z.length], 0.8).energy(), withinPercentage(1e-7));
        assertThat(fast.gradient()).containsExactly(plain.gradient(), within(1e-8));
        assertThat(fast.tangent().times(dz)).containsExactly(plain.tangent().operate(dz), within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("edges")
    void gradientTangentAndLoadRateAreTrueDerivatives(Edges edges) {
        Plate girder = new Plate(
                1.3,
                0.27,
                edges,
                List.of(new Member(1, 0.8, 0, 0, 1e-4)),
                List.of(new Member(0.7, 0.1, 20, 0.5, 1e-6)));
        Resolution mesh = (Resolution) model(edges).scheme;
        Discretisation model = new Discretisation(girder, Resolution.of(girder, mesh.x(), mesh.y()));
        CondensedPlate plate = new CondensedPlate(
                new Prestress(model, MIXED, 1),
                model.deflection(random(model.size(), 40, 4)),
                new ResidualStress(3, 50),
                250,
                new Effort(Analysis.defaults()));
        double[] z = random(model.size(), 90, 5);
        double[] dz = random(model.size(), 1, 6);
        double h = 1e-3;
        Potential.Point at = plate.at(z, 0.8);
        Potential.Point above = plate.at(Vectors.plus(z, h, dz), 0.8);
        Potential.Point below = plate.at(Vectors.plus(z, -h, dz), 0.8);

        assertThat(Vectors.dot(at.gradient(), dz)).isCloseTo((above.energy() - below.energy()) / (2 * h), within(1e-6));
        assertThat(at.tangent().times(dz))
                .containsExactly(
                        Vectors.times(0.5 / h, Vectors.plus(above.gradient(), -1, below.gradient())), within(1e-8));
        assertThat(at.loadRate())
                .containsExactly(Vectors.plus(plate.at(z, 1.8).gradient(), -1, at.gradient()), within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("edges")
    void bucklingFactorsAreTheTwinsLowestPositiveOnes(Edges edges) {
        Discretisation model = model(edges);
        // The flat plate's tangent is I + factor G.
        double[] eigenvalues = ascendingEigenvalues(new AssembledPlate(model, MIXED, FLAT)
                .at(new double[model.size()], 1)
                .tangent());
        double[] factors = Buckling.of(new Prestress(model, MIXED, 1), 4).modes().stream()
                .mapToDouble(Buckling.Mode::factor)
                .toArray();
        assertThat(factors)
                .containsExactly(
                        Arrays.stream(eigenvalues)
                                .limit(4)
                                .map(value -> 1 / (1 - value))
                                .toArray(),
                        within(1e-8));
    }

    @Test
    void everyStationOfAPathIsAStableEquilibriumOfTheTwin() {
        Discretisation model = new Discretisation(
                new Plate(1.3, 0.3, Edges.defaults()),
                new Resolution(Partition.uniform(1.3, 1, 6), Partition.uniform(1, 1, 6)));
        Load load = Load.bending(110);
        AssembledPlate twin = new AssembledPlate(model, load, FLAT);
        LoadPath path = PathTracer.trace(condensed(model, load, FLAT), 5);
        assertThat(path.events()).isNotEmpty();
        for (Station station : path.stations()) {
            AssembledPlate.Condensed plain = twin.at(station.z(), station.factor());
            assertThat(Vectors.norm(plain.gradient())).isLessThanOrEqualTo(1e-5 * Vectors.norm(station.z()));
            assertThat(ascendingEigenvalues(plain.tangent())[0])
                    .isPositive()
                    .isCloseTo(station.stiffness(), within(0.02));
        }
    }

    /** Theory gives h to the power 2 (p - 1) for an eigenvalue; the exact k of this plate is 4. */
    @ParameterizedTest
    @ValueSource(ints = {3, 5})
    void bucklingConvergesAtTheTheoreticalRate(int degree) {
        IntToDoubleFunction error = elements -> {
            Partition side = Partition.uniform(1, elements, degree);
            Discretisation model = new Discretisation(
                    new Plate(1, 0.3, Edges.defaults().withFlanges(Support.SIMPLE)), new Resolution(side, side));
            return Buckling.of(new Prestress(model, Load.compression(1), 1), 1)
                            .modes()
                            .get(0)
                            .factor()
                    - 4;
        };
        assertThat(Math.log(error.applyAsDouble(3) / error.applyAsDouble(6)) / Math.log(2))
                .isCloseTo(2 * (degree - 1), within(0.2));
    }
}
