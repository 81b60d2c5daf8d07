package org.webpanel.solver.internal.path;

/** A load could not be reached, and no snap explains it. */
public final class UnfinishedPathException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnfinishedPathException(String reason) {
        super(reason);
    }
}
