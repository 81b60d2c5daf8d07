package org.webpanel.girder.internal.lateral;

/**
 * Residual stress from welding, tension positive. In a flange it runs straight from tension at the web to a compression
 * of 0.3 times the yield stress at the tips. The paper's figures are lost, so the shapes are those that balance.
 */
public enum ResidualPattern {
    /** Pattern 1: the web is in uniform tension. It gives the 0.11 times the yield stress printed for section A. */
    ONE,
    /** Pattern 2, read as a web that runs from tension at the flanges to as much compression at mid-depth. */
    TWO,
    /** Pattern 2, read as a web free of stress. */
    TWO_FREE_WEB,
    NONE;

    double atTip(WeldedBeam beam) {
        return this == NONE ? 0 : -0.3 * beam.flangeYield();
    }

    double atFlangeCentre(WeldedBeam beam) {
        return -atTip(beam) * (this == ONE ? beam.flangeArea() / (beam.flangeArea() + beam.webArea()) : 1);
    }

    double atWebEdge(WeldedBeam beam) {
        return this == TWO_FREE_WEB ? 0 : atFlangeCentre(beam);
    }

    double atWebCentre(WeldedBeam beam) {
        return this == TWO ? -atWebEdge(beam) : atWebEdge(beam);
    }
}
