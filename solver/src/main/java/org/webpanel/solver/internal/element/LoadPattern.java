package org.webpanel.solver.internal.element;

import java.util.stream.IntStream;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.TensorSpace;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.solver.Load;
import org.webpanel.solver.internal.plate.Axis;
import org.webpanel.solver.internal.plate.LineMember;
import org.webpanel.solver.internal.plate.Tensor;

/**
 * The flat plate under one pattern of load. The flat plate is linear, so its state under any load is a sum of these.
 * The finite elements read a {@link Load} only here.
 */
public final class LoadPattern {
    final Discretisation model;
    final double[] displacement;

    /** The membrane forces are weighted by area. */
    final Tensor forces;

    /** This is the largest applied force per length. */
    final double intensity;

    private LoadPattern(Discretisation model, double[] displacement, Tensor forces, double intensity) {
        this.model = model;
        this.displacement = displacement;
        this.forces = forces;
        this.intensity = intensity;
    }

    /** The load's stresses are in units of sigma_e, which is a force of pi² D / b². */
    public static LoadPattern of(Discretisation model, Load load) {
        double unit = Math.PI * Math.PI;
        Grid points = model.points.grid;
        // The applied stress field is in equilibrium, so its work on any strain equals that of its edge tractions.
        Tensor applied = new Tensor(
                Vectors.product(points.map((x, y) -> unit * load.stressAt(y)), axialAreas(model)),
                new double[points.size()],
                Vectors.times(unit * load.tau(), model.points.areas));
        double[] displacement = model.membrane.displacementUnder(
                applied, endMoments(model, unit * (load.stressAt(1) - load.stressAt(0))));
        return new LoadPattern(
                model,
                displacement,
                model.membrane.forces(model.membrane.strain(displacement)),
                unit * (Math.max(Math.abs(load.stressAt(0)), Math.abs(load.stressAt(1))) + Math.abs(load.tau())));
    }

    /** Returns the area that carries stress along x at each point, whether of the web or of a member. */
    private static double[] axialAreas(Discretisation model) {
        double[] areas = model.points.areas.clone();
        model.plate
                .membersAlong(Axis.X)
                .forEach(member -> Vectors.addTo(areas, member.delta(), model.points.lengths(member.line())));
        return areas;
    }

    /**
     * The applied stress also changes over a member's own thickness. The end moments that result let a flat girder bend
     * exactly as beam theory says.
     *
     * @param gradient the derivative of the applied force by y
     */
    private static double[] endMoments(Discretisation model, double gradient) {
        TensorSpace space = model.membrane.space;
        double[] work = new double[2 * space.size()];
        for (LineMember member : model.plate.membersAlong(Axis.X)) {
            double moment = member.inPlaneInertia() * gradient;
            space.integration(member.line().at(new double[] {0, model.plate.aspect()}), 1, 0)
                    .addTo(work, space.size(), new double[] {moment, -moment}, 0);
        }
        return work;
    }

    /** The multiple must be positive. */
    public LoadPattern times(double multiple) {
        return new LoadPattern(
                model,
                Vectors.times(multiple, displacement),
                Tensor.zero(forces.xx().length).plus(multiple, forces),
                multiple * intensity);
    }

    /** Whether the principal stress at any integration point is a compression beyond rounding. */
    boolean compresses() {
        double[] areas = axialAreas(model);
        return IntStream.range(0, areas.length).anyMatch(q -> {
            double mean = (forces.xx()[q] + forces.yy()[q]) / 2;
            double radius = StrictMath.hypot(forces.xx()[q] - mean, forces.xy()[q]);
            return areas[q] > 0 && (radius - mean) / areas[q] > 1e-8 * intensity;
        });
    }
}
