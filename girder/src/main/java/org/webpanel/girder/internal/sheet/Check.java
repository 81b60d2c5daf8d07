package org.webpanel.girder.internal.sheet;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * One row of the table, with the working behind it.
 *
 * @param binding whether it is a requirement, and so counts in the verdict
 * @param stricter whether it rests on the stricter of two readings of its source
 * @param needs the keys that it lacks
 */
public record Check(
        Heading heading,
        boolean binding,
        boolean stricter,
        Status status,
        Outcome outcome,
        List<String> needs,
        List<String> notes,
        List<Step> working) {
    /** In the order of the table. */
    public enum Status {
        FAILS,
        PASSES,
        /** The capacity is known, but the case gives no load to hold against it. */
        NO_DEMAND,
        /** A value with no limit, or another model's for comparison. */
        INFORMATION,
        OUT_OF_RANGE,
        NOT_CHECKED
    }

    /** What is checked, by which equations, and the unit of its value, capacity and demand. */
    public record Heading(String id, String title, String source, Unit unit) {}

    /** The numbers of a row. The utilisation is proportional to the load wherever the demand is a load. */
    public record Outcome(
            OptionalDouble value, OptionalDouble capacity, OptionalDouble demand, OptionalDouble utilisation) {
        static final Outcome NONE = new Outcome(
                OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());

        /** Whether the utilisation is other than the demand over the capacity, as for an interaction rule. */
        public boolean isLeftSide() {
            return utilisation.isPresent()
                    && utilisation.getAsDouble() != demand.orElseThrow() / capacity.orElseThrow();
        }

        boolean isFinite() {
            return Stream.of(value, capacity, demand, utilisation)
                    .allMatch(number -> Double.isFinite(number.orElse(0)));
        }
    }

    /** An intermediate value. */
    public record Step(String name, double value, Unit unit) {}

    public String id() {
        return heading.id();
    }
}
