package org.webpanel.solver;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** These conditions hold the panel at its flanges and at its ends. No edge ever deflects. */
public final class Edges {
    /** The supports follow the flange plates unless the user has chosen them. */
    private record Flanges(Support top, Support bottom, boolean chosen) {}

    private final Flanges flanges;
    private final Support ends;
    private final InPlane flangesInPlane;
    private final InPlane endsInPlane;

    private Edges(Flanges flanges, Support ends, InPlane flangesInPlane, InPlane endsInPlane) {
        if (!ends.isSimple() && !ends.isClamped()) {
            throw new InvalidInputException("edges.ends", "must be simple or clamped; only the flanges take a chi");
        }
        this.flanges = flanges;
        this.ends = ends;
        this.flangesInPlane = flangesInPlane;
        this.endsInPlane = endsInPlane;
    }

    /**
     * Returns the usual conditions. The flanges are free in plane, and clamped unless a flange plate gives its own chi.
     * The ends are simply supported and stay straight.
     */
    public static Edges defaults() {
        return new Edges(
                new Flanges(Support.CLAMPED, Support.CLAMPED, false), Support.SIMPLE, InPlane.FREE, InPlane.STRAIGHT);
    }

    /** Sets the support at both flanges, in place of the restraint that any flange plate would give. */
    public Edges withFlanges(Support support) {
        return new Edges(new Flanges(support, support, true), ends, flangesInPlane, endsInPlane);
    }

    Edges withFlangesUnlessChosen(Support top, Support bottom) {
        return flanges.chosen ? this : new Edges(new Flanges(top, bottom, false), ends, flangesInPlane, endsInPlane);
    }

    public Edges withEnds(Support support) {
        return new Edges(flanges, support, flangesInPlane, endsInPlane);
    }

    public Edges withFlangesInPlane(InPlane condition) {
        return new Edges(flanges, ends, condition, endsInPlane);
    }

    public Edges withEndsInPlane(InPlane condition) {
        return new Edges(flanges, ends, flangesInPlane, condition);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Edges edges && parts().equals(edges.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    private List<Object> parts() {
        return List.of(flanges, ends, flangesInPlane, endsInPlane);
    }

    public Support support(Edge edge) {
        return edge == Edge.TOP ? flanges.top : edge == Edge.BOTTOM ? flanges.bottom : ends;
    }

    public InPlane inPlane(Edge edge) {
        return edge.isFlange() ? flangesInPlane : endsInPlane;
    }
}
