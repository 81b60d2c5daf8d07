package org.webpanel.solver.internal.plate;

import java.util.List;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.TensorSpace;
import org.webpanel.mesh.internal.Transform;
import org.webpanel.solver.internal.algebra.EnergyCoordinates;

/** The plate in its plane. It is linear in u and v, so they are solved for and never reach Newton's iteration. */
final class Membrane {
    private final Section section;
    final TensorSpace space;
    final Gradient gradient;
    final EnergyCoordinates stiffness;

    Membrane(Plate plate, TensorSpace space, Section section) {
        this.section = section;
        this.space = space;
        gradient = Gradient.of(space, section.points);
        stiffness = MembraneStiffness.factor(plate, space);
    }

    /** The u and v whose own forces do the same work as these, which are weighted by area. */
    double[] displacementUnder(Tensor weightedForces) {
        return displacementUnder(weightedForces, new double[2 * space.size()]);
    }

    /**
     * The same for the applied load. Its stress changes over a member's own thickness too, and that end moment lets a
     * flat girder bend exactly as beam theory says.
     *
     * @param gradient the applied force's derivative by y
     */
    double[] displacementUnder(Tensor weightedForces, List<Member> members, double gradient) {
        double[] work = new double[2 * space.size()];
        for (Member member : members) {
            double moment = member.inPlane() * gradient;
            space.integration(
                            new Grid(new double[] {0, space.x().partition().length()}, new double[] {member.y()}), 1, 0)
                    .addTo(work, space.size(), new double[] {moment, -moment}, 0);
        }
        return displacementUnder(weightedForces, work);
    }

    private double[] displacementUnder(Tensor weightedForces, double[] work) {
        gradient.integrate(weightedForces.xx(), weightedForces.xy(), work, 0);
        gradient.integrate(weightedForces.xy(), weightedForces.yy(), work, space.size());
        return stiffness.solve(work);
    }

    /** The strain of u and v alone, at the quadrature points. */
    Tensor strain(double[] displacement) {
        Tensor strain = Tensor.zero(section.areas.length);
        gradient.evaluate(displacement, 0, strain.xx(), strain.xy());
        gradient.evaluate(displacement, space.size(), strain.xy(), strain.yy());
        return strain;
    }

    /** The strain of u and v alone, on any grid. */
    Tensor strain(double[] displacement, Grid grid) {
        Transform byX = space.evaluation(grid, 1, 0);
        Transform byY = space.evaluation(grid, 0, 1);
        Tensor strain = Tensor.zero(grid.size());
        byX.addTo(strain.xx(), 0, displacement, 0);
        byY.addTo(strain.xy(), 0, displacement, 0);
        byX.addTo(strain.xy(), 0, displacement, space.size());
        byY.addTo(strain.yy(), 0, displacement, space.size());
        return strain;
    }

    /** The u and v that relieve as much of a stretch as the edges allow, negated. */
    double[] relief(Tensor stretch) {
        return displacementUnder(section.forces(stretch));
    }

    /** The forces, weighted by area, that a stretch leaves once u and v have relieved it. */
    Tensor lockedForces(Tensor stretch) {
        return section.forces(stretch.plus(-1, strain(relief(stretch))));
    }
}
