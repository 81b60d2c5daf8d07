package org.webpanel.io.internal.casefile;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.webpanel.model.internal.Numbers;

/** One varied key of a study, with its levels or its distribution. */
public sealed interface Factor {
    String key();

    /** Returns the unit of its numbers as the user wrote them. It is empty for mm, for MPa and for plain numbers. */
    String unit();

    /** Returns the label for an axis of a plot. */
    default String label() {
        return key() + (unit().isEmpty() ? "" : " (" + unit() + ")");
    }

    /**
     * A list or a range.
     *
     * @param value gives each level as TOML
     * @param numbers the levels in that unit, or NaN for each if any level is not a number
     */
    record Levels(String key, String unit, IntFunction<String> value, double[] numbers) implements Factor {
        public int size() {
            return numbers.length;
        }

        public boolean isNumeric() {
            return !Double.isNaN(numbers[0]);
        }

        /** Returns a level as reports show it. */
        public String name(int level) {
            return isNumeric()
                    ? (Numbers.rounded(numbers[level], 5) + " " + unit).strip()
                    : value.apply(level).replace("\"", "");
        }
    }

    /** A random key, given by its quantile function (the inverse of its cumulative distribution). */
    record Distribution(String key, String unit, DoubleUnaryOperator quantile) implements Factor {}
}
