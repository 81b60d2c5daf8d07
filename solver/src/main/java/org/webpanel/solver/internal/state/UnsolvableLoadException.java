package org.webpanel.solver.internal.state;

/** A load is beyond the chosen method, as a load past buckling is beyond small-deflection theory. */
public final class UnsolvableLoadException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean inRange;

    /** The reason completes the sentence "The load is ...". */
    public UnsolvableLoadException(String reason, boolean inRange) {
        super(reason);
        this.inRange = inRange;
    }

    /** Whether it is a load of the range that a {@link QuantityOfInterest} asked for, and not the problem's own. */
    public boolean isInRange() {
        return inRange;
    }
}
