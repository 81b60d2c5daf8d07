package org.webpanel.solver.internal.plate;

/** An axis in the plane of the web. */
public enum Axis {
    X,
    Y;

    public Axis other() {
        return this == X ? Y : X;
    }
}
