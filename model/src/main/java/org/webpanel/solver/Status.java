package org.webpanel.solver;

/** The status says how an analysis ended. Later versions may add ways to fall short. */
public enum Status {
    /** The full load was reached, within the tolerance or on the mesh that was asked for. */
    CONVERGED,
    /** The full load was reached, but the error estimate is above the tolerance. */
    TOLERANCE_NOT_MET,
    /** The path stops below the full load; the results belong to its last state. */
    LOAD_NOT_REACHED
}
