package org.webpanel.model.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.DoubleStream;

/** Writes numbers as text that is the same in every locale and on every JDK. */
public final class Numbers {
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(15).toArray();

    private Numbers() {}

    /** Rounds to significant digits, and drops trailing zeros. Only very large or small values get an exponent. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
        }
        String plain = plainIfClear(value, digits);
        if (!plain.isEmpty()) {
            return plain;
        }
        BigDecimal decimal = new BigDecimal(value)
                .round(new MathContext(digits, RoundingMode.HALF_EVEN))
                .stripTrailingZeros();
        int exponent = decimal.precision() - decimal.scale() - 1;
        return exponent >= -4 && exponent < 9
                ? decimal.toPlainString()
                : decimal.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }

    /** Gives the same digits at a tenth of the cost, or empty text if binary rounding could change them. */
    private static String plainIfClear(double value, int digits) {
        double size = Math.abs(value);
        if (digits > 10 || size < 1e-3 || size >= POWERS[digits - 1] / 10) {
            return "";
        }
        int decimals = 0;
        while (size * POWERS[decimals] < POWERS[digits - 1]) {
            decimals++;
        }
        double scaled = size * POWERS[decimals];
        long whole = Math.round(scaled);
        if (Math.abs(scaled - (double) whole) > 0.499) {
            return "";
        }
        for (; decimals > 0 && whole % 10 == 0; decimals--) {
            whole /= 10;
        }
        return BigDecimal.valueOf(value < 0 ? -whole : whole, decimals).toPlainString();
    }

    /** Writes four significant digits, for summaries and messages. */
    public static String brief(double value) {
        return rounded(value, 4);
    }

    /** Writes ten significant digits, for files and for quoting an input. */
    public static String exact(double value) {
        return rounded(value, 10);
    }

    public static String percent(double fraction) {
        return rounded(100 * fraction, 2) + "%";
    }
}
