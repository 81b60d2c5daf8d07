package org.webpanel.solver.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text, the same in every locale and on every JDK. */
public final class Numbers {
    private Numbers() {}

    /** So many significant digits, without trailing zeros; in exponent form only when very large or small. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
        }
        BigDecimal decimal = new BigDecimal(value)
                .round(new MathContext(digits, RoundingMode.HALF_EVEN))
                .stripTrailingZeros();
        int exponent = decimal.precision() - decimal.scale() - 1;
        return exponent >= -4 && exponent < 9
                ? decimal.toPlainString()
                : decimal.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }

    /** For people: four significant digits. */
    public static String brief(double value) {
        return rounded(value, 4);
    }

    /** For files, and for quoting an input: ten significant digits. */
    public static String exact(double value) {
        return rounded(value, 10);
    }

    public static String percent(double fraction) {
        return rounded(100 * fraction, 2) + "%";
    }
}
