package org.webpanel.girder.internal.sheet;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * A design check is one row of the table, with the working behind it.
 *
 * @param requirement whether the check counts in the verdict
 * @param stricter whether the check rests on the stricter of two readings of its source
 * @param needs the keys that the check lacks
 */
public record DesignCheck(
        Heading heading,
        boolean requirement,
        boolean stricter,
        CheckStatus status,
        CheckValues outcome,
        List<String> needs,
        List<String> notes,
        List<WorkingStep> working) {
    /** The table lists the checks in this order. */
    public enum CheckStatus {
        FAILS,
        PASSES,
        /** The capacity is known, but the case gives no load to hold against it. */
        NO_DEMAND,
        /** The value has no limit, or comes from another model for comparison. */
        INFORMATION,
        OUT_OF_RANGE,
        NOT_CHECKED
    }

    /** The source names the equations, and the unit applies to the value, the capacity and the demand. */
    public record Heading(String id, String title, String source, Unit unit) {}

    /** The utilisation is proportional to the load wherever the demand is a load. */
    public record CheckValues(
            OptionalDouble value, OptionalDouble capacity, OptionalDouble demand, OptionalDouble utilisation) {
        static final CheckValues NONE = new CheckValues(
                OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());

        /** The utilisation of an interaction rule differs from its demand over its capacity. */
        public boolean isLeftSide() {
            return utilisation.isPresent()
                    && utilisation.getAsDouble() != demand.orElseThrow() / capacity.orElseThrow();
        }

        boolean isFinite() {
            return Stream.of(value, capacity, demand, utilisation)
                    .allMatch(number -> Double.isFinite(number.orElse(0)));
        }
    }

    /** A step shows one intermediate value on the calculation sheet. */
    public record WorkingStep(String name, double value, Unit unit) {}

    public String id() {
        return heading.id();
    }
}
