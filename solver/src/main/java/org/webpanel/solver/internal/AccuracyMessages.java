package org.webpanel.solver.internal;

import java.util.List;
import java.util.OptionalDouble;
import org.webpanel.model.internal.Numbers;
import org.webpanel.solver.Analysis;

/** The sentences that every method uses when its accuracy falls short. */
final class AccuracyMessages {
    private AccuracyMessages() {}

    static String describe(OptionalDouble error, Analysis analysis) {
        return error.isEmpty()
                ? "the error could not be estimated"
                : "the error estimate is " + Numbers.rounded(error.getAsDouble(), 2) + ", above the tolerance of "
                        + Numbers.brief(analysis.tolerance());
    }

    static List<String> ofFixedMesh(OptionalDouble error, Analysis analysis) {
        return error.orElse(Double.POSITIVE_INFINITY) > analysis.tolerance()
                ? List.of("On this fixed mesh " + describe(error, analysis)
                        + "; use more divisions, or the finite-element method with none.")
                : List.of();
    }

    static List<String> ofBuckling(BucklingEstimate buckling) {
        int shown = buckling.modes().size();
        return buckling.complete()
                ? List.of()
                : List.of((shown == 0 ? "The buckling factors" : "The buckling factors after number " + shown)
                        + " are left out: their waves are too short for the mesh,"
                        + " as under a load that is mostly tension.");
    }
}
