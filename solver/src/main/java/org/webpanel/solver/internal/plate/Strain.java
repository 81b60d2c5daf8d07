package org.webpanel.solver.internal.plate;

import java.util.List;
import org.webpanel.solver.internal.plate.Derivative.Displacement;

/**
 * A strain or a curvature, given by its linear part, which is a sum of derivatives. {@link Marguerre} adds the part of
 * the three membrane strains that is nonlinear in w.
 */
public record Strain(List<Derivative> parts) {
    public static final Strain EPS_X = of(Displacement.U, 1, 0);
    public static final Strain EPS_Y = of(Displacement.V, 0, 1);
    public static final Strain GAMMA =
            new Strain(List.of(new Derivative(Displacement.U, 0, 1), new Derivative(Displacement.V, 1, 0)));
    public static final Strain W_XX = of(Displacement.W, 2, 0);
    public static final Strain W_YY = of(Displacement.W, 0, 2);
    public static final Strain W_XY = of(Displacement.W, 1, 1);

    private static Strain of(Displacement displacement, int dx, int dy) {
        return new Strain(List.of(new Derivative(displacement, dx, dy)));
    }

    /** Returns a derivative of w, by its orders along an axis and across it. */
    public static Strain ofDeflection(Axis axis, int along, int across) {
        return axis == Axis.X ? of(Displacement.W, along, across) : of(Displacement.W, across, along);
    }

    /** Returns the membrane strain along an axis. */
    static Strain axial(Axis axis) {
        return axis == Axis.X ? EPS_X : EPS_Y;
    }

    /** Returns the curvature, in the plane of the web, of a line along an axis. */
    static Strain inPlaneCurvature(Axis axis) {
        return axis == Axis.X ? of(Displacement.V, 2, 0) : of(Displacement.U, 0, 2);
    }
}
