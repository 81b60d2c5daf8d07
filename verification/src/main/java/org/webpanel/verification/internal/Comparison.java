package org.webpanel.verification.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * A comparison sets one of our values beside the value of a source.
 *
 * @param scale the magnitude to which the difference is related, which is usually that of the expected value
 * @param tolerance the largest relative difference that passes
 * @param cause the reason for a known disagreement; otherwise empty
 */
public record Comparison(
        String name, Source source, double expected, double computed, double scale, double tolerance, String cause) {
    /** The kind of source decides how much an agreement proves. */
    public enum SourceKind {
        PUBLISHED,
        CLOSED_FORM,
        INDEPENDENTLY_COMPUTED
    }

    /** The citation tells a reader where to find the expected value. */
    public record Source(SourceKind kind, String citation) {
        static final Source RITZ = new Source(SourceKind.INDEPENDENTLY_COMPUTED, "B-spline Ritz solution");

        static Source paper(String place) {
            return new Source(SourceKind.PUBLISHED, "Maeda and Okura 1981, " + place);
        }

        Comparison check(String name, double expected, double computed, double tolerance) {
            return new Comparison(name, this, expected, computed, Math.abs(expected), tolerance, "");
        }

        /** A value that we do not reproduce never passes, and fails only if we have no value of our own. */
        Comparison disagreement(String name, double expected, double computed, String cause) {
            return new Comparison(name, this, expected, computed, Math.abs(expected), 0, cause);
        }
    }

    /** A known disagreement is reported with its cause, and does not fail the verification. */
    public enum Agreement {
        PASS,
        KNOWN_DISAGREEMENT,
        FAIL
    }

    /** The member that is nearest to failing stands for the whole series. */
    static Comparison worstOf(List<Comparison> series) {
        Comparison worst = Collections.max(
                series, Comparator.comparingDouble(check -> Math.abs(check.difference()) / check.tolerance));
        return new Comparison(
                worst.name + " (worst of " + series.size() + ")",
                worst.source,
                worst.expected,
                worst.computed,
                worst.scale,
                worst.tolerance,
                "");
    }

    Comparison relativeTo(double magnitude) {
        return new Comparison(name, source, expected, computed, magnitude, tolerance, cause);
    }

    /** The difference is positive if our value lies further from zero. */
    public double difference() {
        return computed == expected ? 0 : (computed - expected) / Math.copySign(scale, expected);
    }

    public Agreement verdict() {
        if (!cause.isEmpty() && Double.isFinite(computed)) {
            return Agreement.KNOWN_DISAGREEMENT;
        }
        return Math.abs(difference()) <= tolerance ? Agreement.PASS : Agreement.FAIL;
    }
}
