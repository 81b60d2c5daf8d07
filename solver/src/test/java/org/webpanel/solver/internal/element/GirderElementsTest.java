package org.webpanel.solver.internal.element;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.Partition;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.model.internal.shape.SineSurface;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Flange;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;
import org.webpanel.solver.ProgressMonitor;
import org.webpanel.solver.Stiffener;
import org.webpanel.solver.TransverseStiffener;
import org.webpanel.solver.WeldLine;
import org.webpanel.solver.internal.path.LoadSegment;
import org.webpanel.solver.internal.path.PathTracer;
import org.webpanel.solver.internal.path.Stability;
import org.webpanel.solver.internal.plate.Plate;
import org.webpanel.solver.internal.plate.ResidualStress;
import org.webpanel.solver.internal.state.PlateState;

/** The girder's terms against differences of themselves, on one coarse mesh. */
class GirderElementsTest {
    private static final RunMonitor MONITOR = new RunMonitor(ProgressMonitor.NONE);
    private static final Panel PANEL = Panel.builder()
            .length(1200)
            .depth(1500)
            .thickness(6)
            .flange(Edge.TOP, Flange.of(300, 10))
            .flange(Edge.BOTTOM, Flange.of(400, 20))
            .stiffener(new Stiffener.Flat(1050, 40, 5, 1))
            .transverse(new TransverseStiffener(40, 6, 1))
            .neighbours(Edge.LEFT, List.of())
            .build();
    private static final Plate PLATE = Plate.of(PANEL);
    private static final Discretisation MODEL = new Discretisation(
            PLATE,
            HpMesh.of(
                    PLATE,
                    new Partition(PLATE.stations(), new int[] {7, 5}),
                    new Partition(PLATE.levels(), new int[] {6, 5})));
    private static final LoadPattern LOAD = LoadPattern.of(MODEL, new Load(20, -0.7, 6, 40));

    private static CondensedPlate plate(Surface shape) {
        return new CondensedPlate(
                List.of(LOAD), shape, ResidualStress.NONE, 250, new WorkBudget(Analysis.defaults(), 2, MONITOR));
    }

    private static Surface shape(double ofSecond) {
        Surface own =
                SineSurface.of(PANEL, List.of(new Imperfection.Sine(1, 1, 3), new Imperfection.Sine(2, 2, ofSecond)));
        return Surface.joinedAlongX(PLATE.stations(), List.of(own, own.times(0)));
    }

    @Test
    void gradientTangentAndLoadRateAreTrueDerivatives() {
        CondensedPlate plate = plate(shape(1));
        SplittableRandom random = new SplittableRandom(1);
        double[] z = Vectors.times(60, Vectors.random(plate.size(), random));
        double[] dz = Vectors.random(plate.size(), random);
        Derivatives.assertConsistent(plate, z, dz);
    }

    /** The stiffeners here are weak and on one face, so the factor depends on their offsets. */
    @Test
    void theFlatGirdersTangentTurnsSingularAtTheBucklingFactor() {
        double factor = Buckling.of(LOAD, 1, MONITOR).modes().get(0).factor();
        CondensedPlate flat = plate(Surface.sum(List.of()));
        assertThat(Stability.isStableAtRest(LoadSegment.proportional(flat, 0.9999 * factor, 0)))
                .isTrue();
        assertThat(Stability.isStableAtRest(LoadSegment.proportional(flat, 1.0001 * factor, 0)))
                .isFalse();
    }

    private static PlateState solve(double ofSecond) {
        CondensedPlate plate = plate(shape(ofSecond));
        LoadSegment segment = LoadSegment.proportional(plate, 0, 1);
        double[] z = PathTracer.fromRest(segment, 3).last().z();
        return plate.state(() -> z, segment, 1);
    }

    @Test
    void eachWeldsMomentChangesWithTheShapeAsItsAdjointSays() {
        PlateState state = solve(1);
        PlateState above = solve(1.01);
        PlateState below = solve(0.99);
        Surface mode = SineSurface.of(PANEL, List.of(new Imperfection.Sine(2, 2, 1)));
        for (WeldLine weld : PLATE.welds()) {
            Grid point = PLATE.on(weld, new double[] {0.13});
            double difference = (above.edgeMoments(weld, point)[0] - below.edgeMoments(weld, point)[0]) / 0.02;
            assertThat(state.momentGradient(weld, 0.13).orElseThrow().along(mode))
                    .as(weld.name())
                    .isCloseTo(difference, withinPercentage(0.1));
        }
    }
}
