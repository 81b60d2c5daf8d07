package org.webpanel.solver;

/** How an edge may move in the plane of the web. */
public enum InPlane {
    /** It carries the applied stresses point by point, and warps freely. */
    FREE,
    /** It may translate and rotate but not bend, and carries the resultant of the applied stresses. */
    STRAIGHT
}
