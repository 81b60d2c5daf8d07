package org.webpanel.solver.internal.element;

import java.util.List;
import org.webpanel.mesh.internal.Basis;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.TensorSpace;
import org.webpanel.mesh.internal.Transform;
import org.webpanel.mesh.internal.algebra.EnergyCoordinates;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.model.internal.Lazy;
import org.webpanel.solver.Edge;
import org.webpanel.solver.InPlane;
import org.webpanel.solver.internal.plate.EnergyTerm;
import org.webpanel.solver.internal.plate.Plate;
import org.webpanel.solver.internal.plate.Strain;
import org.webpanel.solver.internal.plate.StrainEnergy;
import org.webpanel.solver.internal.plate.Tensor;

/**
 * The plate in its own plane. Its energy is quadratic in u and v, so they are condensed out with one factorisation,
 * and never reach Newton's iteration. Forces at the integration points are weighted by area.
 */
final class Membrane {
    final TensorSpace space;
    final Gradient gradient;
    final EnergyCoordinates stiffness;
    private final Lazy<EnergyCoordinates> underLoad;

    // These give the law at each point: Nx = stiffnessX εx + coupling εy, and so on.
    private final double[] stiffnessX;
    private final double[] stiffnessY;
    private final double[] coupling;
    private final double[] shearStiffness;

    Membrane(Plate plate, TensorSpace space, IntegrationPoints points) {
        this.space = space;
        List<EnergyTerm> terms = StrainEnergy.membrane(plate);
        InPlane ends = plate.edges().inPlane(Edge.LEFT);
        InPlane flanges = plate.edges().inPlane(Edge.TOP);
        gradient = Gradient.of(space, points.grid);
        stiffness = new EnergyCoordinates(
                Assembly.stiffness(terms, space, Basis::gram), InPlaneConstraints.of(plate, ends, flanges, space));
        // A fixed edge follows the load as it would by default, and is held only against the deflection.
        InPlane loadedEnds = ends == InPlane.FIXED ? InPlane.STRAIGHT : ends;
        InPlane loadedFlanges = flanges == InPlane.FIXED ? InPlane.FREE : flanges;
        EnergyCoordinates held = stiffness;
        underLoad = new Lazy<>(() -> loadedEnds == ends && loadedFlanges == flanges
                ? held
                : new EnergyCoordinates(
                        Assembly.stiffness(terms, space, Basis::gram),
                        InPlaneConstraints.of(plate, loadedEnds, loadedFlanges, space)));
        stiffnessX = pointStiffness(terms, points, Strain.EPS_X, Strain.EPS_X);
        stiffnessY = pointStiffness(terms, points, Strain.EPS_Y, Strain.EPS_Y);
        coupling = pointStiffness(terms, points, Strain.EPS_X, Strain.EPS_Y);
        shearStiffness = pointStiffness(terms, points, Strain.GAMMA, Strain.GAMMA);
    }

    private static double[] pointStiffness(List<EnergyTerm> terms, IntegrationPoints points, Strain one, Strain other) {
        double[] sum = new double[points.areas.length];
        for (EnergyTerm term : terms) {
            if (term.joins(one, other)) {
                double[] weights = term.line().map(points::lengths).orElse(points.areas);
                Vectors.addTo(sum, term.coefficient(), Vectors.times(term.rigidity(), weights));
            }
        }
        return sum;
    }

    Tensor forces(Tensor strain) {
        return forces(strain, Tensor.zero(coupling.length));
    }

    Tensor forces(Tensor strain, Tensor into) {
        Vectors.setProducts(into.xx(), stiffnessX, strain.xx(), coupling, strain.yy());
        Vectors.setProducts(into.yy(), stiffnessY, strain.yy(), coupling, strain.xx());
        Vectors.setProduct(into.xy(), shearStiffness, strain.xy());
        return into;
    }

    /** Solves for the u and v under an applied field of forces, and under further forces on the coefficients. */
    double[] displacementUnderLoad(Tensor applied, double[] onCoefficients) {
        return underLoad.get().solve(addWork(applied, onCoefficients));
    }

    private double[] addWork(Tensor forces, double[] work) {
        gradient.integrate(forces.xx(), forces.xy(), work, 0);
        gradient.integrate(forces.xy(), forces.yy(), work, space.size());
        return work;
    }

    /** Returns the strain of u and v alone, at the integration points. */
    Tensor strain(double[] displacement) {
        return strain(displacement, gradient.toX(), gradient.toY(), coupling.length);
    }

    Tensor strain(double[] displacement, Grid grid) {
        return strain(displacement, space.evaluation(grid, 1, 0), space.evaluation(grid, 0, 1), grid.size());
    }

    private Tensor strain(double[] displacement, Transform byX, Transform byY, int points) {
        Tensor strain = Tensor.zero(points);
        byX.addTo(strain.xx(), 0, displacement, 0);
        byY.addTo(strain.xy(), 0, displacement, 0);
        byX.addTo(strain.xy(), 0, displacement, space.size());
        byY.addTo(strain.yy(), 0, displacement, space.size());
        return strain;
    }

    /** Returns minus the u and v that minimise the energy of a given nonlinear strain. */
    double[] condensedDisplacement(Tensor nonlinearStrain) {
        return stiffness.solve(addWork(forces(nonlinearStrain), new double[2 * space.size()]));
    }

    /** Returns the forces that a nonlinear strain leaves once u and v have taken that minimum. */
    Tensor condensedForces(Tensor nonlinearStrain) {
        return forces(nonlinearStrain.plus(-1, strain(condensedDisplacement(nonlinearStrain))));
    }
}
