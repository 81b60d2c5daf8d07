package org.webpanel.girder.internal.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.webpanel.girder.internal.sheet.Check.Outcome;

/** The working of one check while it is being made. It ends in one of the methods that give an outcome. */
public final class Calculation {
    final List<Check.Step> working = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    final List<String> needs = new ArrayList<>();
    boolean stricter;

    /** Records an intermediate value, and hands it back. */
    public double step(String name, double value, Unit unit) {
        working.add(new Check.Step(name, value, unit));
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

    /** Marks the check as resting on the stricter of two readings. */
    public void stricterReading() {
        stricter = true;
    }

    /** The value is a capacity, which stands even if the demand is missing. */
    public Outcome resists(double capacity, Input<Double> demand) {
        if (demand.isGiven()) {
            return atLeast(capacity, demand.get());
        }
        needs.add(demand.key());
        return new Outcome(
                OptionalDouble.of(capacity),
                OptionalDouble.of(capacity),
                OptionalDouble.empty(),
                OptionalDouble.empty());
    }

    public Outcome atLeast(double value, double required) {
        return outcome(value, value, required, required / value);
    }

    public Outcome atMost(double value, double limit) {
        return outcome(value, limit, value, value / limit);
    }

    /** The value is the left side of a rule "... at most 1", which is seldom proportional to the load. */
    public Outcome leftSide(double value, double utilisation) {
        return outcome(value, 1, value, utilisation);
    }

    public Outcome value(double value) {
        return new Outcome(
                OptionalDouble.of(value), OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());
    }

    /** Another model's capacity. It decides nothing, but a demand above it is pointed out. */
    public Outcome compared(double capacity, Input<Double> demand) {
        noteIf(demand.isGiven() && demand.get() > capacity, "The demand exceeds this value.");
        return value(capacity);
    }

    private static Outcome outcome(double value, double capacity, double demand, double utilisation) {
        return new Outcome(
                OptionalDouble.of(value),
                OptionalDouble.of(capacity),
                OptionalDouble.of(demand),
                OptionalDouble.of(utilisation));
    }
}
