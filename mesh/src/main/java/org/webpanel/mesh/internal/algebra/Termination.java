package org.webpanel.mesh.internal.algebra;

/** Why an iteration stopped. */
public enum Termination {
    CONVERGED("it converged"),
    NOT_POSITIVE_DEFINITE("the tangent stiffness was not positive definite"),
    STEP_TOO_LONG("a step was longer than is allowed"),
    NOT_FINITE("a value was not finite"),
    ITERATION_LIMIT("it reached its limit");

    private final String reason;

    Termination(String reason) {
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }
}
