package org.webpanel.solver.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.webpanel.model.internal.shape.InitialShape;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Panel;
import org.webpanel.solver.internal.state.BucklingModes;

/** Checks that the buckling modes which an imperfection is made of exist, and are well defined. */
final class EigenmodeChecks {
    /** Modes whose factors are this close, relatively, mix freely. */
    private static final double COINCIDENT = 1e-3;

    private EigenmodeChecks() {}

    /** Refuses a shape that needs more buckling modes than were found. */
    static void requireModes(Panel panel, int found, boolean canBuckle, String key) {
        int highest = InitialShape.highestEigenmode(panel);
        if (found < highest) {
            throw new InvalidInputException(
                    key + ".eigenmodes",
                    (canBuckle
                                    ? "buckling mode " + highest + " could not be resolved under this load"
                                    : "this load compresses no part of the panel, so it has no buckling modes")
                            + "; give the shape by " + key + ".modes");
        }
    }

    /** Warns of each pair of coincident modes that the shape draws on. */
    static List<String> coincidences(Panel panel, List<BucklingModes.Mode> modes) {
        return IntStream.range(1, modes.size())
                .filter(k -> modes.get(k).factor()
                        < (1 + COINCIDENT) * modes.get(k - 1).factor())
                .filter(k -> InitialShape.eigenmodes(panel).stream()
                        .anyMatch(used -> used.number() == k || used.number() == k + 1))
                .mapToObj(k -> "Buckling modes " + k + " and " + (k + 1)
                        + " have almost the same factor, so any mixture of them"
                        + " is as much a buckling shape as the one used for the imperfection.")
                .toList();
    }
}
