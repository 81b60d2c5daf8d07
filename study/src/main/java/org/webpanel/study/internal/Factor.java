package org.webpanel.study.internal;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.webpanel.solver.internal.Numbers;

/** One varied key of a study, with its levels or its distribution. */
public sealed interface Factor {
    String key();

    /** The unit of its numbers as the user wrote them; empty for mm, MPa or none. */
    String unit();

    /** For an axis. */
    default String label() {
        return key() + (unit().isEmpty() ? "" : " (" + unit() + ")");
    }

    /**
     * A list or a range.
     *
     * @param value gives each level as TOML
     * @param numbers the same in the unit; NaN unless all are numbers
     */
    record Levels(String key, String unit, IntFunction<String> value, double[] numbers) implements Factor {
        public int size() {
            return numbers.length;
        }

        public boolean isNumeric() {
            return !Double.isNaN(numbers[0]);
        }

        /** For people. */
        public String name(int level) {
            return isNumeric()
                    ? (Numbers.rounded(numbers[level], 5) + " " + unit).strip()
                    : value.apply(level).replace("\"", "");
        }
    }

    /** A random key, given by the value below which each share of its draws lies. */
    record Spread(String key, String unit, DoubleUnaryOperator quantile) implements Factor {}
}
