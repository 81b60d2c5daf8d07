package org.webpanel.solver.internal.plate;

/** Counts the arithmetic of one analysis, so that a hopeless one ends at the same point on every machine. */
public final class Effort {
    /** In passes over a quadrature point; the reference panel takes about a million. */
    private static final long BUDGET = 200_000_000;

    // Later queries of a finished result may add to this from several threads; nothing reads it then.
    private long spent;

    void spend(int points) {
        spent += points;
    }

    public boolean isExhausted() {
        return spent > BUDGET;
    }
}
