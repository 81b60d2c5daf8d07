package org.webpanel.solver.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.webpanel.model.internal.Lazy;
import org.webpanel.solver.internal.path.UnfinishedPathException;
import org.webpanel.solver.internal.state.QuantityOfInterest;

/** A solution on one mesh with the caller's quantity of interest, which is derived only when it is needed. */
final class DiscreteOutput<Q> {
    /** The quantity, or why its loads could not be followed. Both are empty if no quantity was asked for. */
    record Derived<Q>(Optional<Q> value, String failure) {}

    private final DiscreteSolution solution;
    private final Optional<QuantityOfInterest<Q>> quantity;
    private final Lazy<Derived<Q>> derived;

    DiscreteOutput(DiscreteSolution solution, Optional<QuantityOfInterest<Q>> quantity, int leastSteps) {
        this.solution = solution;
        this.quantity = quantity;
        derived = new Lazy<>(() -> {
            try {
                return new Derived<>(
                        quantity.filter(wanted -> solution.isComplete())
                                .map(wanted -> wanted.evaluate(solution.branches(wanted.range(), leastSteps))),
                        "");
            } catch (UnfinishedPathException e) {
                return new Derived<>(Optional.empty(), String.valueOf(e.getMessage()));
            }
        });
    }

    DiscreteSolution solution() {
        return solution;
    }

    Derived<Q> derived() {
        return derived.get();
    }

    /**
     * Measures how far another solution differs from this one, if both are complete. The quantity of interest is
     * costly, so it is compared only once the states at the full load are near enough.
     */
    OptionalDouble changeFrom(DiscreteOutput<Q> other, double nearEnough) {
        if (!other.solution.isComplete() || !solution.isComplete()) {
            return OptionalDouble.empty();
        }
        double change = ErrorEstimator.between(other.solution.end, solution.end);
        if (change > nearEnough) {
            return OptionalDouble.of(change);
        }
        Optional<Q> theirs = other.derived().value();
        Optional<Q> ours = derived().value();
        if (theirs.isPresent() != ours.isPresent()) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                ours.isEmpty()
                        ? change
                        : Math.max(change, quantity.orElseThrow().difference(theirs.get(), ours.get())));
    }
}
