package org.webpanel.io.internal.text;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The units of strain, as loggers and people spell them. */
public final class StrainUnits {
    public static final List<String> NAMES = List.of("microstrain", "um/m", "mm/m", "%", "m/m");

    /** Matches a power of ten, which may stand alone or before a ratio, as in "x10^-6 m/m". */
    private static final Pattern POWER = Pattern.compile("[x×·]?(?:10|(?:1|1\\.0+)?e)-0*([36])(?:strain|ε|(.+)/\\2)?");

    private static final Pattern FILLER = Pattern.compile("[\\s^*]");

    /** The bare word "strain" and a bare ε are absent, because they name a column whatever its unit is. */
    private static final Map<Pattern, Double> SIZES = Map.of(
            Pattern.compile(
                    "(?:u|micro)[-.]?(?:ε|e|eps(?:ilon)?|str?|strains?|def|dehnung|ひずみ|m/m|m\\.m|in(?:ch)?/in(?:ch)?)"
                            + "|ppm|マイクロ(?:ひずみ|ストレイン)"),
            1e-6,
            Pattern.compile("mm/m|m(?:illi)?-?(?:ε|strains?)|‰|permill?e?|promille"),
            1e-3,
            Pattern.compile("%(?:strain|ε)?|percent|cm/m"),
            1e-2,
            Pattern.compile("(m|mm|cm|in|inch)/\\1"),
            1.0);

    private StrainUnits() {}

    /** Returns the strain that one unit stands for, or nothing if the text is no unit of strain. */
    public static OptionalDouble size(String spelling) {
        if (spelling.isEmpty() || spelling.length() > 20) {
            return OptionalDouble.empty();
        }
        String name = FILLER.matcher(PlainText.of(spelling).toLowerCase(Locale.ROOT))
                .replaceAll("")
                .replace('_', '.')
                .replace('μ', 'u')
                .replace('\u025B', 'ε');
        Matcher power = POWER.matcher(name);
        if (power.matches()) {
            return OptionalDouble.of(power.group(1).equals("6") ? 1e-6 : 1e-3);
        }
        return SIZES.entrySet().stream()
                .filter(unit -> unit.getKey().matcher(name).matches())
                .mapToDouble(Map.Entry::getValue)
                .findFirst();
    }

    public static boolean has(String spelling) {
        return size(spelling).isPresent();
    }
}
