package org.webpanel.girder.internal.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.webpanel.girder.internal.sheet.DesignCheck.CheckStatus;
import org.webpanel.girder.internal.sheet.DesignCheck.CheckValues;

/** A sheet makes checks one by one, and lists them with the governing one first. */
public final class CheckSheet {
    /** A size exactly on its limit must pass, whatever the rounding in its units. */
    private static final double FULL_UTILISATION = 1 + 1e-12;

    private static final Comparator<DesignCheck> GOVERNING_FIRST = Comparator.comparing(DesignCheck::status)
            .thenComparingDouble(check -> -check.outcome().utilisation().orElse(0));

    /** Only the requirements decide the overall status. */
    public enum OverallStatus {
        PASSES,
        /** No requirement fails, but some could not be checked. */
        INCOMPLETE,
        FAILS
    }

    private final List<DesignCheck> checks = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<Supplier<Diagram>> diagrams = new ArrayList<>();

    /** A requirement counts in the verdict. */
    public void require(String id, String title, String source, Unit unit, Function<Calculation, CheckValues> method) {
        checks.add(make(new DesignCheck.Heading(id, title, source, unit), true, method));
    }

    /** A value that has no limit, or is only for comparison, does not count in the verdict. */
    public void inform(String id, String title, String source, Unit unit, Function<Calculation, CheckValues> method) {
        checks.add(make(new DesignCheck.Heading(id, title, source, unit), false, method));
    }

    /** One row stands for a group of checks that only some girders need, and names the input that brings them in. */
    public void offer(String id, String title, String source, Input<?> missing) {
        inform(id, title, source, Unit.NONE, work -> {
            throw new Unavailable(List.of(missing.key()), "");
        });
    }

    /** A doubtful input touches many checks, so its warning belongs to the sheet. */
    public void warnIf(boolean applies, String sentence) {
        if (applies && !warnings.contains(sentence)) {
            warnings.add(sentence);
        }
    }

    /** Diagrams cost more than checks, so they are worked out only when asked for. */
    public void plot(Supplier<Diagram> diagram) {
        diagrams.add(diagram);
    }

    private static DesignCheck make(
            DesignCheck.Heading heading, boolean requirement, Function<Calculation, CheckValues> method) {
        Calculation work = new Calculation();
        try {
            CheckValues outcome = method.apply(work);
            Unavailable.unless(outcome.isFinite(), "The formula has no finite value for these inputs.");
            CheckStatus status = outcome.utilisation().isEmpty()
                    ? (work.needs.isEmpty() ? CheckStatus.INFORMATION : CheckStatus.NO_DEMAND)
                    : (outcome.utilisation().getAsDouble() <= FULL_UTILISATION
                            ? CheckStatus.PASSES
                            : CheckStatus.FAILS);
            return work.finish(heading, requirement, status, outcome);
        } catch (Unavailable e) {
            Calculation none = new Calculation();
            none.needs.addAll(e.keys());
            none.noteIf(e.keys().isEmpty(), e.reason());
            CheckStatus status = e.keys().isEmpty() ? CheckStatus.OUT_OF_RANGE : CheckStatus.NOT_CHECKED;
            return none.finish(heading, requirement, status, CheckValues.NONE);
        }
    }

    /** The checks are sorted by status, and then by falling utilisation. */
    public List<DesignCheck> checks() {
        return checks.stream().sorted(GOVERNING_FIRST).toList();
    }

    public Optional<DesignCheck> find(String id) {
        return checks.stream().filter(check -> check.id().equals(id)).findFirst();
    }

    public Optional<DesignCheck> governing() {
        return checks.stream()
                .filter(check -> check.outcome().utilisation().isPresent())
                .min(GOVERNING_FIRST);
    }

    /** Only requirements are counted. */
    public long count(CheckStatus status) {
        return checks.stream()
                .filter(check -> check.requirement() && check.status() == status)
                .count();
    }

    public OverallStatus verdict() {
        if (count(CheckStatus.FAILS) > 0) {
            return OverallStatus.FAILS;
        }
        return checks.stream().filter(DesignCheck::requirement).allMatch(check -> check.status() == CheckStatus.PASSES)
                ? OverallStatus.PASSES
                : OverallStatus.INCOMPLETE;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** A diagram is left out if its inputs are missing or out of range. */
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
