package org.webpanel.verification.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * One comparison of ours with theirs.
 *
 * @param tolerance the largest relative difference that passes
 * @param cause for a known disagreement, why; otherwise empty
 */
public record Check(String name, Source source, double theirs, double ours, double tolerance, String cause) {
    /** How much a source's value proves. */
    public enum Kind {
        PUBLISHED,
        CLOSED_FORM,
        INDEPENDENTLY_COMPUTED
    }

    /** Where an expected value comes from. */
    public record Source(Kind kind, String citation) {
        static final Source RITZ = new Source(Kind.INDEPENDENTLY_COMPUTED, "B-spline Ritz solution");

        static Source paper(String place) {
            return new Source(Kind.PUBLISHED, "Maeda and Okura 1981, " + place);
        }

        Check check(String name, double theirs, double ours, double tolerance) {
            return new Check(name, this, theirs, ours, tolerance, "");
        }

        /** A value that we do not reproduce. It never passes, and fails only if we have no value of our own. */
        Check disagreement(String name, double theirs, double ours, String cause) {
            return new Check(name, this, theirs, ours, 0, cause);
        }
    }

    /** The outcome of a check. */
    public enum Verdict {
        PASS,
        KNOWN_DISAGREEMENT,
        FAIL
    }

    /** Stands for a whole series by the member that is nearest to failing. */
    static Check worstOf(List<Check> series) {
        Check worst = Collections.max(
                series, Comparator.comparingDouble(check -> Math.abs(check.difference()) / check.tolerance));
        return new Check(
                worst.name + " (worst of " + series.size() + ")",
                worst.source,
                worst.theirs,
                worst.ours,
                worst.tolerance,
                "");
    }

    public double difference() {
        return ours == theirs ? 0 : ours / theirs - 1;
    }

    public Verdict verdict() {
        if (!cause.isEmpty() && Double.isFinite(ours)) {
            return Verdict.KNOWN_DISAGREEMENT;
        }
        return Math.abs(difference()) <= tolerance ? Verdict.PASS : Verdict.FAIL;
    }
}
