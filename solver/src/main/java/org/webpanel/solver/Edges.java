package org.webpanel.solver;

/** The conditions at the flanges and at the ends. No edge ever deflects. */
public final class Edges {
    private final Support flanges;
    private final Support ends;
    private final InPlane flangesInPlane;
    private final InPlane endsInPlane;

    private Edges(Support flanges, Support ends, InPlane flangesInPlane, InPlane endsInPlane) {
        if (!ends.isSimple() && !ends.isClamped()) {
            throw new InvalidInputException("edges.ends", "must be simple or clamped; only the flanges take a chi");
        }
        this.flanges = flanges;
        this.ends = ends;
        this.flangesInPlane = flangesInPlane;
        this.endsInPlane = endsInPlane;
    }

    /** Flanges clamped and free in plane; ends simply supported and straight. */
    public static Edges defaults() {
        return new Edges(Support.CLAMPED, Support.SIMPLE, InPlane.FREE, InPlane.STRAIGHT);
    }

    public Edges withFlanges(Support support) {
        return new Edges(support, ends, flangesInPlane, endsInPlane);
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

    public Support support(Edge edge) {
        return edge.isFlange() ? flanges : ends;
    }

    public InPlane inPlane(Edge edge) {
        return edge.isFlange() ? flangesInPlane : endsInPlane;
    }
}
