package org.webpanel.girder.internal.lateral;

/**
 * Welding leaves a residual stress, which is positive in tension here. In a flange it runs straight from tension at the
 * web to a compression of 0.3 times the yield stress at the tips. The paper's figures are lost, so the shapes are those
 * that balance.
 */
public enum ResidualPattern {
    /** In pattern 1 the web is in uniform tension, at the 0.11 times the yield stress printed for section A. */
    ONE,
    /** In this reading of pattern 2, the web runs from tension at the flanges to equal compression at mid-depth. */
    TWO,
    /** In this reading of pattern 2, the web is free of stress. */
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
