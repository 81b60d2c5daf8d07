package org.webpanel.solver.internal.element;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.TensorSpace;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.model.internal.member.BeamSection;
import org.webpanel.solver.Load;
import org.webpanel.solver.internal.plate.Axis;
import org.webpanel.solver.internal.plate.LineMember;
import org.webpanel.solver.internal.plate.Plate;
import org.webpanel.solver.internal.plate.Slopes;
import org.webpanel.solver.internal.plate.Tensor;

/**
 * The flat plate under one pattern of load. The flat plate is linear, so its state under any load is a sum of these.
 * The finite elements read a {@link Load} only here.
 */
public final class LoadPattern {
    /** A pressure of this size bends a plate about as much as a unit of force in its plane does. */
    private static final double PRESSURE_PER_FORCE = 20;

    final Discretisation model;
    final double[] displacement;

    /** The membrane forces are weighted by area. */
    final Tensor forces;

    /** These forces act on z directly. They come from the pressure, and from the stress on members off the web. */
    final double[] lateral;

    final double pressure;

    /** This is the largest applied force per length, and measures the pattern's strength. */
    final double intensity;

    private LoadPattern(
            Discretisation model,
            double[] displacement,
            Tensor forces,
            double[] lateral,
            double pressure,
            double intensity) {
        this.model = model;
        this.displacement = displacement;
        this.forces = forces;
        this.lateral = lateral;
        this.pressure = pressure;
        this.intensity = intensity;
    }

    /** The stresses are in units of sigma_e, which is a force of pi² D / b². The pressure is in sigma_e (t / b)². */
    public static LoadPattern of(Discretisation model, Load load) {
        double unit = Math.PI * Math.PI;
        Plate plate = model.plate;
        BeamSection section = plate.section();
        Grid points = model.points.grid;
        int count = points.size();
        // In a girder the shear changes the moment along x. A lone panel has uniform shear on its four edges instead.
        double shearForce = plate.isGirder() ? load.tau() : 0;
        double[] gradient = Arrays.stream(points.y())
                .map(y -> shearForce * section.stressGradient(y))
                .toArray();
        double[] shear = Arrays.stream(points.y())
                .map(y -> plate.isGirder() ? section.shearShape(y) : 1)
                .toArray();
        double[] direct = Vectors.plus(
                points.map((x, y) -> unit * load.stressAt(y)),
                unit,
                new Grid(points.x(), gradient).map((x, slope) -> (x - plate.aspect() / 2) * slope));
        // The applied stress field is in equilibrium, so its work on any strain equals that of its edge tractions.
        Tensor applied = new Tensor(
                Vectors.product(direct, axialAreas(model)),
                new double[count],
                Vectors.product(
                        new Grid(points.x(), shear).map((x, shape) -> unit * load.tau() * shape), model.points.areas));
        double[] displacement = model.membrane.displacementUnderLoad(
                applied,
                endMoments(model, unit * (load.stressAt(1) - load.stressAt(0)), unit * shearForce / section.inertia()));
        Kinematics flat = model.outstands.with(Slopes.zero(count));
        double[] lateral = model.work(model.outstands.internalForces(applied, flat, Slopes.zero(count)));
        double pressure = unit * load.pressure();
        Vectors.addTo(lateral, pressure, model.work(points, 0, 0, model.points.areas));
        return new LoadPattern(
                model,
                displacement,
                model.membrane.forces(model.membrane.strain(displacement)),
                lateral,
                pressure,
                unit * (Math.max(Math.abs(load.stressAt(0)), Math.abs(load.stressAt(1))) + Math.abs(load.tau()))
                        + Math.abs(pressure) / PRESSURE_PER_FORCE);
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
     * The applied stress also changes over a member's own thickness. The end moments and shears that result let a flat
     * girder bend exactly as beam theory says.
     *
     * @param byY the derivative of the applied force by y, at the middle of the panel
     * @param byXY the derivative of that by x
     */
    private static double[] endMoments(Discretisation model, double byY, double byXY) {
        TensorSpace space = model.membrane.space;
        Plate plate = model.plate;
        double[] work = new double[2 * space.size()];
        for (LineMember member : plate.membersAlong(Axis.X)) {
            Grid ends = member.line().at(new double[] {plate.start(), plate.end()});
            double shear = member.inPlaneInertia() * byXY;
            double[] moments = ends.map((x, y) -> member.inPlaneInertia() * byY + shear * (x - plate.aspect() / 2));
            space.integration(ends, 1, 0).addTo(work, space.size(), new double[] {moments[0], -moments[1]}, 0);
            space.integration(ends, 0, 0).addTo(work, space.size(), new double[] {-shear, shear}, 0);
        }
        return work;
    }

    /** The multiple must be positive. */
    public LoadPattern times(double multiple) {
        return new LoadPattern(
                model,
                Vectors.times(multiple, displacement),
                Tensor.zero(forces.xx().length).plus(multiple, forces),
                Vectors.times(multiple, lateral),
                multiple * pressure,
                multiple * intensity);
    }

    /** Returns the membrane forces between two values of x, with none outside. */
    Tensor forcesBetween(double from, double to) {
        double[] inside = model.points.grid.map((x, y) -> x >= from && x <= to ? 1 : 0);
        return new Tensor(
                Vectors.product(inside, forces.xx()),
                Vectors.product(inside, forces.yy()),
                Vectors.product(inside, forces.xy()));
    }

    /** Whether some principal stress of these forces is a compression beyond rounding. */
    boolean compresses(Tensor some) {
        double[] areas = axialAreas(model);
        return IntStream.range(0, areas.length).anyMatch(q -> {
            double mean = (some.xx()[q] + some.yy()[q]) / 2;
            double radius = StrictMath.hypot(some.xx()[q] - mean, some.xy()[q]);
            return areas[q] > 0 && (radius - mean) / areas[q] > 1e-8 * intensity;
        });
    }
}
