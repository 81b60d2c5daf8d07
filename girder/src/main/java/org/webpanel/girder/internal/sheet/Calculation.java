package org.webpanel.girder.internal.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.webpanel.girder.internal.sheet.DesignCheck.CheckValues;

/** A calculation collects the working of one check. It ends in one of the methods that give the check's values. */
public final class Calculation {
    private final List<DesignCheck.WorkingStep> working = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    final List<String> needs = new ArrayList<>();
    private boolean stricter;

    /** The value is recorded and returned, so that a formula can show its steps as it goes. */
    public double step(String name, double value, Unit unit) {
        working.add(new DesignCheck.WorkingStep(name, value, unit));
        return value;
    }

    public double step(String name, double value) {
        return step(name, value, Unit.NONE);
    }

    public void note(String sentence) {
        notes.add(sentence);
    }

    public void noteIf(boolean applies, String sentence) {
        if (applies) {
            note(sentence);
        }
    }

    /** The check is marked as resting on the stricter of two readings of its source. */
    public void stricterReading() {
        stricter = true;
    }

    /** The value is a capacity, which stands even if the demand is missing. */
    public CheckValues resists(double capacity, Input<Double> demand) {
        if (demand.isGiven()) {
            return atLeast(capacity, demand.get());
        }
        needs.add(demand.key());
        OptionalDouble known = OptionalDouble.of(capacity);
        return new CheckValues(known, known, OptionalDouble.empty(), OptionalDouble.empty());
    }

    public CheckValues atLeast(double value, double required) {
        return outcome(value, value, required, required / value);
    }

    public CheckValues atMost(double value, double limit) {
        return outcome(value, limit, value, value / limit);
    }

    /** The value is the left side of a rule "... at most 1", which is seldom proportional to the load. */
    public CheckValues leftSide(double value, double utilisation) {
        return outcome(value, 1, value, utilisation);
    }

    public CheckValues value(double value) {
        return new CheckValues(
                OptionalDouble.of(value), OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());
    }

    /** Another model's capacity decides nothing, but a demand above it gets a note. */
    public CheckValues compared(double capacity, Input<Double> demand) {
        noteIf(demand.isGiven() && demand.get() > capacity, "The demand exceeds this value.");
        return value(capacity);
    }

    DesignCheck finish(
            DesignCheck.Heading heading, boolean required, DesignCheck.CheckStatus status, CheckValues values) {
        return new DesignCheck(
                heading,
                required,
                stricter,
                status,
                values,
                List.copyOf(needs),
                List.copyOf(notes),
                List.copyOf(working));
    }

    private static CheckValues outcome(double value, double capacity, double demand, double utilisation) {
        return new CheckValues(
                OptionalDouble.of(value),
                OptionalDouble.of(capacity),
                OptionalDouble.of(demand),
                OptionalDouble.of(utilisation));
    }
}
