package org.webpanel.solver.internal.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.webpanel.mesh.internal.Basis;
import org.webpanel.mesh.internal.Continuity;
import org.webpanel.mesh.internal.Partition;
import org.webpanel.mesh.internal.Quadrature;
import org.webpanel.mesh.internal.TensorSpace;
import org.webpanel.mesh.internal.algebra.ConstraintMatrix;
import org.webpanel.mesh.internal.algebra.EnergyCoordinates;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Edges;
import org.webpanel.solver.internal.plate.Axis;
import org.webpanel.solver.internal.plate.EnergyTerm;
import org.webpanel.solver.internal.plate.Line;
import org.webpanel.solver.internal.plate.Plate;
import org.webpanel.solver.internal.plate.StrainEnergy;

/**
 * A mesh of the high-order elements, with the degree of the deflection in each.
 *
 * @param inPlaneAlongX the continuity of u and v along x: C1 where a member bends in the web's plane
 * @param membraneExtra how far the degree of u and v is above that of w
 */
public record HpMesh(Partition x, Partition y, Continuity inPlaneAlongX, int membraneExtra)
        implements ElementFormulation {
    /** The squared slopes are richer than w. Two more degrees keep the membrane from locking; more gained little. */
    private static final int USUAL_EXTRA = 2;

    /** A girder's joints call for a higher degree of w, so one more is enough: a second changed no weld by 0.01%. */
    private static final int GIRDER_EXTRA = 1;

    /** Makes a mesh for a plate with no members. */
    public HpMesh(Partition x, Partition y) {
        this(x, y, Continuity.C0, USUAL_EXTRA);
    }

    /** The partition along y must have a node at each stiffener. */
    public static HpMesh of(Plate plate, Partition x, Partition y) {
        return new HpMesh(
                x,
                y,
                plate.members().stream().anyMatch(member -> member.inPlaneInertia() > 0)
                        ? Continuity.C1
                        : Continuity.C0,
                plate.isGirder() ? GIRDER_EXTRA : USUAL_EXTRA);
    }

    private int membraneDegree(int degree) {
        return degree + membraneExtra;
    }

    @Override
    public TensorSpace deflectionSpace(Plate plate) {
        Edges edges = plate.edges();
        int atEnds = plate.isGirder() ? 0 : edges.support(Edge.LEFT).isClamped() ? 2 : 1;
        return new TensorSpace(
                new Basis(
                        x,
                        Continuity.C1,
                        atEnds,
                        atEnds,
                        Basis.Extra.INTERNAL,
                        node -> plate.hasOutstand(new Line(Axis.Y, node))),
                new Basis(
                        y,
                        Continuity.C1,
                        edges.support(Edge.BOTTOM).isClamped() ? 2 : 1,
                        edges.support(Edge.TOP).isClamped() ? 2 : 1,
                        Basis.Extra.INTERNAL,
                        node -> plate.hasOutstand(new Line(Axis.X, node))));
    }

    @Override
    public EnergyCoordinates bendingStiffness(Plate plate, TensorSpace space) {
        ConstraintMatrix constraints = new ConstraintMatrix(space.size());
        Arrays.stream(space.eliminationOrder())
                .filter(function -> !isHeld(plate, space, function))
                .forEach(constraints::add);
        List<EnergyTerm> terms = new ArrayList<>(StrainEnergy.bending(plate));
        if (plate.isGirder()) {
            // The girder's two ends deflect with their stiffeners.
            terms.addAll(StrainEnergy.gaussianCurvature(plate));
        }
        return new EnergyCoordinates(Assembly.stiffness(terms, space, Basis::gram), constraints);
    }

    /**
     * Where a transverse stiffener is welded to a flange or a bar, the twist w,xy would turn the two plates in opposite
     * senses about their joint. The joint is rigid, so w,xy vanishes there, and so does each plate's distortion.
     */
    static boolean isHeld(Plate plate, TensorSpace space, int function) {
        int i = function % space.x().size();
        int j = function / space.x().size();
        Basis x = space.x();
        Basis y = space.y();
        return ((x.isSlope(i) && y.isSlope(j)) || x.isExtra(i) || y.isExtra(j))
                && plate.hasOutstand(new Line(Axis.Y, x.centre(i)))
                && plate.hasOutstand(new Line(Axis.X, y.centre(j)));
    }

    @Override
    public String describe() {
        return x.elements() + " x " + y.elements() + " elements of degree up to " + x.highestDegree() + " x "
                + y.highestDegree();
    }

    /** At a transverse stiffener the slope of w0 and the shear force both jump, so u,x and v,x must be free to. */
    @Override
    public TensorSpace membraneSpace(Plate plate) {
        double[] stations = plate.stations();
        return new TensorSpace(
                new Basis(
                        x.withDegrees(this::membraneDegree),
                        inPlaneAlongX,
                        0,
                        0,
                        Basis.Extra.SECOND_SLOPE,
                        node -> Arrays.binarySearch(stations, 1, stations.length - 1, node) >= 0),
                new Basis(y.withDegrees(this::membraneDegree), Continuity.C0, 0));
    }

    /** The rule has one point more than the membrane stiffness needs to be exact. */
    @Override
    public Quadrature quadratureX() {
        return Quadrature.gauss(x.withDegrees(this::membraneDegree), 2);
    }

    @Override
    public Quadrature quadratureY() {
        return Quadrature.gauss(y.withDegrees(this::membraneDegree), 2);
    }

    @Override
    public int unknowns(Plate plate) {
        return deflectionSpace(plate).size();
    }
}
