package org.webpanel.solver;

/** This condition says how an edge may move in the plane of the web. */
public enum InPlane {
    /** The edge carries the applied stresses point by point, and warps freely. */
    FREE,
    /** The edge may translate and rotate but not bend, and carries the resultant of the applied stresses. */
    STRAIGHT,
    /**
     * It moves as the edge of the flat panel does under the load, and the deflection cannot draw it any further. It may
     * slide along its own length.
     */
    FIXED
}
