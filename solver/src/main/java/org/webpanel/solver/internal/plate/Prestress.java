package org.webpanel.solver.internal.plate;

import org.webpanel.mesh.internal.Grid;
import org.webpanel.solver.Load;
import org.webpanel.solver.internal.algebra.Vectors;

/** The flat plate under the full load. */
public final class Prestress {
    final Discretisation model;
    final double[] displacement;
    /** The membrane forces, weighted by area. */
    final Tensor forces;
    /** The largest applied force per length. */
    final double intensity;

    /** Takes the load with its stresses in units of sigma_e, each of which is a force of pi² D / b². */
    public Prestress(Discretisation model, Load load, double eulerStress) {
        this.model = model;
        double unit = Math.PI * Math.PI / eulerStress;
        Section section = model.section;
        Grid points = section.points;
        // The applied field is in equilibrium, so its work on any strain equals that of its edge tractions.
        Tensor applied = new Tensor(
                Vectors.product(points.map((x, y) -> unit * load.stressAt(y)), section.fibres),
                new double[points.size()],
                Vectors.times(unit * load.tau(), section.areas));
        displacement = model.membrane.displacementUnder(
                applied, model.plate.members(), unit * (load.stressAt(1) - load.stressAt(0)));
        forces = section.forces(model.membrane.strain(displacement));
        intensity = unit * (Math.max(Math.abs(load.stressAt(0)), Math.abs(load.stressAt(1))) + Math.abs(load.tau()));
    }

    private Prestress(Prestress other, double multiple) {
        model = other.model;
        displacement = Vectors.times(multiple, other.displacement);
        forces = Tensor.zero(other.forces.xx().length).plus(multiple, other.forces);
        intensity = multiple * other.intensity;
    }

    /** Under a positive multiple of the load. */
    public Prestress times(double multiple) {
        return new Prestress(this, multiple);
    }

    public Discretisation model() {
        return model;
    }

    /** The largest principal compression at any quadrature point; zero if there is none beyond rounding. */
    double largestCompression() {
        double largest = 0;
        double[] areas = model.section.fibres;
        for (int q = 0; q < areas.length; q++) {
            double mean = (forces.xx()[q] + forces.yy()[q]) / 2;
            double radius = StrictMath.hypot(forces.xx()[q] - mean, forces.xy()[q]);
            largest = Math.max(largest, areas[q] == 0 ? 0 : (radius - mean) / areas[q]);
        }
        return largest > 1e-8 * intensity ? largest : 0;
    }
}
