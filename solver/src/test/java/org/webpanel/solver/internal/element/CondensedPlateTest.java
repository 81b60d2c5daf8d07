package org.webpanel.solver.internal.element;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.webpanel.mesh.internal.Partition;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Edges;
import org.webpanel.solver.InPlane;
import org.webpanel.solver.Load;
import org.webpanel.solver.Material;
import org.webpanel.solver.Panel;
import org.webpanel.solver.ProgressMonitor;
import org.webpanel.solver.Support;
import org.webpanel.solver.internal.path.EquilibriumPoint;
import org.webpanel.solver.internal.path.LoadSegment;
import org.webpanel.solver.internal.path.PathTracer;
import org.webpanel.solver.internal.path.Potential;
import org.webpanel.solver.internal.path.TracedPath;
import org.webpanel.solver.internal.plate.Axis;
import org.webpanel.solver.internal.plate.Line;
import org.webpanel.solver.internal.plate.LineMember;
import org.webpanel.solver.internal.plate.Plate;
import org.webpanel.solver.internal.plate.ResidualStress;
import org.webpanel.solver.internal.state.BucklingModes;

/** The matrix-free operator must agree with the assembled reference, and with finite differences of itself. */
class CondensedPlateTest {
    private static final Load MIXED = new Load(30, -0.6, 11);
    private static final double[] LOAD = {0.8};
    private static final RunMonitor MONITOR = new RunMonitor(ProgressMonitor.NONE);
    private static final Surface FLAT = Surface.sum(List.of());

    static Stream<Edges> edges() {
        Edges usual = Edges.defaults();
        return Stream.of(
                usual,
                usual.withFlanges(Support.SIMPLE).withEndsInPlane(InPlane.FREE),
                usual.withFlanges(new Support(2.4)).withFlangesInPlane(InPlane.STRAIGHT),
                usual.withEnds(Support.CLAMPED).withEndsInPlane(InPlane.FREE).withFlangesInPlane(InPlane.STRAIGHT));
    }

    private static Plate bare(double aspect, double nu, Edges edges) {
        return Plate.of(Panel.builder()
                .length(aspect)
                .depth(1)
                .thickness(0.004)
                .material(Material.of(1, nu))
                .edges(edges)
                .build());
    }

    private static WorkBudget budget() {
        return new WorkBudget(Analysis.defaults(), 1, MONITOR);
    }

    private static Discretisation model(Edges edges) {
        return new Discretisation(
                bare(1.3, 0.27, edges),
                new HpMesh(
                        new Partition(new double[] {0, 0.5, 1.3}, new int[] {3, 4}),
                        new Partition(new double[] {0, 0.7, 1}, new int[] {4, 3})));
    }

    private static double[] random(int size, double length, int seed) {
        return Vectors.times(length, Vectors.random(size, new SplittableRandom(seed)));
    }

    private static CondensedPlate condensed(Discretisation model, Load load, Surface shape) {
        return new CondensedPlate(List.of(LoadPattern.of(model, load)), shape, ResidualStress.NONE, 250, budget());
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
        AssembledPlate reference = new AssembledPlate(model, MIXED, shape);
        AssembledPlate.Condensed dense = reference.at(z, 0.8);
        Potential.Point fast = condensed(model, MIXED, shape).at(z, LOAD);

        assertThat(fast.energy())
                .isCloseTo(
                        dense.energy() - reference.at(new double[z.length], 0.8).energy(), withinPercentage(1e-7));
        assertThat(fast.gradient()).containsExactly(dense.gradient(), within(1e-8));
        assertThat(fast.tangent().times(dz)).containsExactly(dense.tangent().operate(dz), within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("edges")
    void gradientTangentAndLoadRateAreTrueDerivatives(Edges edges) {
        Plate girder = new Plate(
                1.3,
                0.27,
                edges,
                List.of(new LineMember(new Line(Axis.X, 1), 0.8, 0, 2.4, 1e-4)),
                List.of(
                        new LineMember(new Line(Axis.X, 0.7), 0.1, 20, 0.5, 1e-6),
                        new LineMember(new Line(Axis.Y, 0.5), 0.2, 9, 0.3, 0)),
                List.of());
        HpMesh mesh = (HpMesh) model(edges).formulation;
        Discretisation model = new Discretisation(girder, HpMesh.of(girder, mesh.x(), mesh.y()));
        CondensedPlate plate = new CondensedPlate(
                List.of(LoadPattern.of(model, MIXED)),
                model.deflection(random(model.size(), 40, 4)),
                new ResidualStress(3, 50),
                250,
                budget());
        double[] z = random(model.size(), 90, 5);
        double[] dz = random(model.size(), 1, 6);
        Derivatives.assertConsistent(plate, z, dz);
    }

    @ParameterizedTest
    @MethodSource("edges")
    void bucklingFactorsAreTheTwinsLowestPositiveOnes(Edges edges) {
        Discretisation model = model(edges);
        // The flat plate's tangent is I + factor G.
        double[] eigenvalues = ascendingEigenvalues(new AssembledPlate(model, MIXED, FLAT)
                .at(new double[model.size()], 1)
                .tangent());
        double[] factors = Buckling.of(LoadPattern.of(model, MIXED), 4, MONITOR).modes().stream()
                .mapToDouble(BucklingModes.Mode::factor)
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
    void everyPointOfAPathIsAStableEquilibriumOfTheTwin() {
        Discretisation model = new Discretisation(
                bare(1.3, 0.3, Edges.defaults()), new HpMesh(Partition.uniform(1.3, 1, 6), Partition.uniform(1, 1, 6)));
        Load load = Load.bending(110);
        AssembledPlate reference = new AssembledPlate(model, load, FLAT);
        TracedPath path = PathTracer.fromRest(LoadSegment.proportional(condensed(model, load, FLAT), 0, 1), 5);
        assertThat(path.events()).isNotEmpty();
        for (EquilibriumPoint point : path.points()) {
            AssembledPlate.Condensed dense = reference.at(point.z(), point.factor());
            assertThat(Vectors.norm(dense.gradient())).isLessThanOrEqualTo(1e-5 * Vectors.norm(point.z()));
            assertThat(ascendingEigenvalues(dense.tangent())[0])
                    .isPositive()
                    .isCloseTo(point.stiffness(), within(0.02));
        }
    }

    /** An elastic state that is clear of any instability depends on the load alone, and not on the way to it. */
    @Test
    void shearAfterBendingEndsInTheStateOfBothTogether() {
        Discretisation model = model(Edges.defaults());
        Surface shape = model.deflection(random(model.size(), 30, 7));
        List<LoadPattern> patterns = Stream.of(new Load(1, 0, 0), new Load(1, 1, 0), Load.shear(1))
                .map(load -> LoadPattern.of(model, load))
                .toList();
        CondensedPlate plate = new CondensedPlate(patterns, shape, ResidualStress.NONE, 250, budget());
        // These amplitudes give sigma = 15 with psi = -0.6.
        double[] bending = {24, -9, 0};
        double[] both = {24, -9, 5};
        double[] bent = PathTracer.fromRest(LoadSegment.between(plate, new double[3], bending), 3)
                .last()
                .z();
        double[] sheared = PathTracer.trace(LoadSegment.between(plate, bending, both), bent, 3)
                .last()
                .z();
        double[] together = PathTracer.fromRest(
                        LoadSegment.proportional(condensed(model, new Load(15, -0.6, 5), shape), 0, 1), 3)
                .last()
                .z();
        assertThat(Vectors.distance(bent, together)).isGreaterThan(0.1 * Vectors.norm(together));
        assertThat(sheared).containsExactly(together, within(1e-7));
    }

    /** A square plate that is turned through a right angle, with its member and its shape, has the same energy. */
    @Test
    void aMemberHasTheSameEnergyAlongEitherAxis() {
        Partition side = new Partition(new double[] {0, 0.6, 1}, new int[] {5, 4});
        Edges edges = Edges.defaults().withFlanges(Support.SIMPLE).withEndsInPlane(InPlane.FREE);
        double[] energies = new double[3];
        for (int k = 0; k < 3; k++) {
            List<LineMember> members =
                    k == 2 ? List.of() : List.of(new LineMember(new Line(Axis.values()[k], 0.6), 0.3, 7, 2, 1e-3));
            Discretisation model =
                    new Discretisation(new Plate(1, 0.3, edges, List.of(), members, List.of()), new HpMesh(side, side));
            int count = model.space.x().size();
            double[] drawn = random(count * count, 3, 8);
            boolean turned = k == 1;
            double[] w = IntStream.range(0, drawn.length)
                    .mapToDouble(i -> drawn[turned ? i % count * count + i / count : i])
                    .toArray();
            energies[k] = condensed(model, Load.shear(0), model.space.surface(w))
                    .at(model.bending.at(w), LOAD)
                    .energy();
        }
        assertThat(energies[1]).isCloseTo(energies[0], withinPercentage(1e-8));
        assertThat(energies[2]).isLessThan(0.9 * energies[0]);
    }

    /** The error of an eigenvalue falls as h to the power 2 (p - 1). The exact k of this plate is 4. */
    @ParameterizedTest
    @ValueSource(ints = {3, 5})
    void bucklingConvergesAtTheTheoreticalRate(int degree) {
        IntToDoubleFunction error = elements -> {
            Partition side = Partition.uniform(1, elements, degree);
            Discretisation model = new Discretisation(
                    bare(1, 0.3, Edges.defaults().withFlanges(Support.SIMPLE)), new HpMesh(side, side));
            return Buckling.of(LoadPattern.of(model, Load.compression(1)), 1, MONITOR)
                            .modes()
                            .get(0)
                            .factor()
                    - 4;
        };
        assertThat(Math.log(error.applyAsDouble(3) / error.applyAsDouble(6)) / Math.log(2))
                .isCloseTo(2 * (degree - 1), within(0.2));
    }
}
