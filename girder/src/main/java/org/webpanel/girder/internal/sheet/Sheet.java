package org.webpanel.girder.internal.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.webpanel.girder.internal.sheet.Check.Outcome;
import org.webpanel.girder.internal.sheet.Check.Status;

/** Makes checks one by one, and gives them back with the governing one first. */
public final class Sheet {
    /** So that a size exactly on its limit passes, whatever the rounding in its units. */
    private static final double FULL_UTILISATION = 1 + 1e-12;

    private static final Comparator<Check> GOVERNING_FIRST = Comparator.comparing(Check::status)
            .thenComparingDouble(check -> -check.outcome().utilisation().orElse(0));

    /** What the requirements say together. */
    public enum Verdict {
        PASSES,
        /** None fails, but some could not be made. */
        INCOMPLETE,
        FAILS
    }

    private final List<Check> checks = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<Supplier<Diagram>> diagrams = new ArrayList<>();

    /** Adds a requirement, which counts in the verdict. */
    public void require(String id, String title, String source, Unit unit, Function<Calculation, Outcome> method) {
        checks.add(make(new Check.Heading(id, title, source, unit), true, method));
    }

    /** Adds a value that has no limit, or is only for comparison. */
    public void inform(String id, String title, String source, Unit unit, Function<Calculation, Outcome> method) {
        checks.add(make(new Check.Heading(id, title, source, unit), false, method));
    }

    /** Lists a group of checks that only some girders need, and that this missing input would bring in. */
    public void offer(String id, String title, String source, Input<?> missing) {
        inform(id, title, source, Unit.NONE, work -> {
            throw new Unavailable(List.of(missing.key()), "");
        });
    }

    /** For a doubt about the input that touches many checks. */
    public void warnIf(boolean applies, String sentence) {
        if (applies && !warnings.contains(sentence)) {
            warnings.add(sentence);
        }
    }

    /** Diagrams cost more than checks, so they are worked out only when asked for. */
    public void plot(Supplier<Diagram> diagram) {
        diagrams.add(diagram);
    }

    private static Check make(Check.Heading heading, boolean binding, Function<Calculation, Outcome> method) {
        Calculation work = new Calculation();
        try {
            Outcome outcome = method.apply(work);
            Unavailable.unless(outcome.isFinite(), "The formula has no finite value for these inputs.");
            Status status = outcome.utilisation().isEmpty()
                    ? (work.needs.isEmpty() ? Status.INFORMATION : Status.NO_DEMAND)
                    : (outcome.utilisation().getAsDouble() <= FULL_UTILISATION ? Status.PASSES : Status.FAILS);
            return new Check(
                    heading,
                    binding,
                    work.stricter,
                    status,
                    outcome,
                    List.copyOf(work.needs),
                    List.copyOf(work.notes),
                    List.copyOf(work.working));
        } catch (Unavailable e) {
            boolean outOfRange = e.keys().isEmpty();
            return new Check(
                    heading,
                    binding,
                    false,
                    outOfRange ? Status.OUT_OF_RANGE : Status.NOT_CHECKED,
                    Outcome.NONE,
                    e.keys(),
                    outOfRange ? List.of(e.reason()) : List.of(),
                    List.of());
        }
    }

    /** By falling utilisation, and then those that have none. */
    public List<Check> checks() {
        return checks.stream().sorted(GOVERNING_FIRST).toList();
    }

    public Optional<Check> find(String id) {
        return checks.stream().filter(check -> check.id().equals(id)).findFirst();
    }

    public Optional<Check> governing() {
        return checks.stream()
                .filter(check -> check.outcome().utilisation().isPresent())
                .min(GOVERNING_FIRST);
    }

    /** How many requirements have this status. */
    public long count(Status status) {
        return checks.stream()
                .filter(check -> check.binding() && check.status() == status)
                .count();
    }

    public Verdict verdict() {
        if (count(Status.FAILS) > 0) {
            return Verdict.FAILS;
        }
        return checks.stream().filter(Check::binding).allMatch(check -> check.status() == Status.PASSES)
                ? Verdict.PASSES
                : Verdict.INCOMPLETE;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Those whose inputs are given and in range. */
    public List<Diagram> diagrams() {
        return diagrams.stream().flatMap(diagram -> attempt(diagram).stream()).toList();
    }

    private static Optional<Diagram> attempt(Supplier<Diagram> diagram) {
        try {
            return Optional.of(diagram.get());
        } catch (Unavailable e) {
            return Optional.empty();
        }
    }
}
