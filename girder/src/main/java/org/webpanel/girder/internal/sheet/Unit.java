package org.webpanel.girder.internal.sheet;

/** Values are held in mm, MPa and N, and shown to people in the units of practice. */
public enum Unit {
    NONE("", "", 1),
    LENGTH("mm", "mm", 1),
    AREA("mm2", "mm2", 1),
    INERTIA("mm4", "mm4", 1),
    WARPING_CONSTANT("mm6", "mm6", 1),
    STRESS("MPa", "MPa", 1),
    FORCE("N", "kN", 1e3),
    LINE_LOAD("N/mm", "kN/m", 1),
    MOMENT("Nmm", "kNm", 1e6),
    MOMENT_PER_WIDTH("Nmm/mm", "kNm/m", 1e3),
    RIGIDITY("Nmm2", "Nmm2", 1),
    WARPING_MOMENT("Nmm3", "Nmm3", 1),
    CURVATURE("1/mm", "1/mm", 1),
    ANGLE("deg", "deg", 1);

    private final String symbol;
    private final String shownSymbol;
    private final double shownSize;

    Unit(String symbol, String shownSymbol, double shownSize) {
        this.symbol = symbol;
        this.shownSymbol = shownSymbol;
        this.shownSize = shownSize;
    }

    public String symbol() {
        return symbol;
    }

    public String shownSymbol() {
        return shownSymbol;
    }

    /** The result is in the unit of {@link #shownSymbol}. */
    public double shown(double value) {
        return value / shownSize;
    }
}
