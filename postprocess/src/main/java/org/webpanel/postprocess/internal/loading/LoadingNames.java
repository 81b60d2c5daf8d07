package org.webpanel.postprocess.internal.loading;

import java.math.BigDecimal;
import java.util.Locale;
import org.webpanel.model.internal.Numbers;

/** The phrases that name a repeated loading in errors, warnings and reports. */
public final class LoadingNames {
    private LoadingNames() {}

    /** Writes a count to three digits, since a life is not known to more. */
    public static String count(double cycles) {
        return cycles >= 1000 && cycles < 1e9
                ? String.format(Locale.ROOT, "%,d", new BigDecimal(Numbers.rounded(cycles, 3)).longValue())
                : Numbers.rounded(cycles, 3);
    }

    /** Returns the value of the key {@code positive}. */
    public static String positive(Calibration calibration) {
        return calibration.scale() < 0 ? "tension" : "compression";
    }

    /** Says what must be endured. Takes the key of the loading, which is ratio, history or spectrum. */
    public static String demand(String key, double repeats) {
        return key.equals("ratio") ? LoadingNames.count(repeats) + " cycles" : passes(repeats) + " of the " + key;
    }

    public static String passes(double repeats) {
        return LoadingNames.count(repeats).equals("1") ? "1 pass" : LoadingNames.count(repeats) + " repeats";
    }
}
