package org.webpanel.io.internal.text;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The units of one kind whose size does not depend on the case, in mm or MPa. Case files and tables share them. */
public final class FixedUnits {
    /** One kilogram-force is exactly this many newtons. */
    public static final double KGF = 9.80665;

    public static final double KIP = 4448.2216152605;

    private static final double PSI = 4.4482216152605 / (25.4 * 25.4);

    private static final Pattern INVERSE = Pattern.compile("(?i)(?<=N|kgf)[\\s·\u22c5*.]*+(mm|cm|m)\\^?-2$");
    private static final Pattern FILLER = Pattern.compile("[\\s^*_]|\\.$");
    private static final Pattern LONGHAND = Pattern.compile("(milli|centi|micro|)met(?:re|er)s?");

    private static final Map<String, String> OTHER_NAMES = Map.ofEntries(
            Map.entry("inch", "in"),
            Map.entry("inches", "in"),
            Map.entry("foot", "ft"),
            Map.entry("feet", "ft"),
            Map.entry("\u03bcm", "um"),
            Map.entry("kg/cm2", "kgf/cm2"),
            Map.entry("kg/mm2", "kgf/mm2"),
            Map.entry("dan/mm2", "kn/cm2"),
            Map.entry("n/m2", "pa"),
            Map.entry("kn/m2", "kpa"),
            Map.entry("mn/m2", "mpa"),
            Map.entry("kn/mm2", "gpa"),
            Map.entry("lbf/in2", "psi"),
            Map.entry("kip/in2", "ksi"),
            Map.entry("\u03c3e", "sigmae"));

    public static final FixedUnits LENGTHS = new FixedUnits("mm cm m in ft um", 1, 10, 1000, 25.4, 304.8, 1e-3);

    public static final FixedUnits STRESSES = new FixedUnits(
            "MPa N/mm2 GPa ksi psi kgf/cm2 kgf/mm2 kN/cm2 kPa Pa",
            1,
            1,
            1000,
            1000 * PSI,
            PSI,
            0.0980665,
            KGF,
            10,
            1e-3,
            1e-6);

    private final List<String> names;
    private final Map<String, Double> sizes = new HashMap<>();

    private FixedUnits(String names, double... sizes) {
        this.names = List.of(names.split(" "));
        for (int k = 0; k < sizes.length; k++) {
            String name = this.names.get(k).toLowerCase(Locale.ROOT);
            this.sizes.put(name, sizes[k]);
            // R and MATLAB turn the slash in a header into a dot or an underscore.
            Stream.of("", ".").forEach(joint -> this.sizes.put(name.replace("/", joint), this.sizes.get(name)));
        }
    }

    /** Turns N mm-2 into N/mm2. */
    public static String withSlash(String plain) {
        return plain.endsWith("-2") ? INVERSE.matcher(plain).replaceFirst("/$12") : plain;
    }

    /** Returns the same text for all spellings of one unit, of any kind. */
    public static String canonical(String spelling) {
        String name = FILLER.matcher(withSlash(PlainText.of(spelling).strip()))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
        Matcher longhand = LONGHAND.matcher(name);
        if (longhand.matches()) {
            String prefix = longhand.group(1);
            return (prefix.equals("micro") ? "u" : prefix.isEmpty() ? "" : prefix.substring(0, 1)) + "m";
        }
        return OTHER_NAMES.getOrDefault(name, name);
    }

    /** Lists the units as they are usually written. */
    public List<String> names() {
        return names;
    }

    public OptionalDouble size(String spelling) {
        Double size = spelling.length() > 20 ? null : sizes.get(canonical(spelling));
        return size == null ? OptionalDouble.empty() : OptionalDouble.of(size);
    }

    public boolean has(String spelling) {
        return size(spelling).isPresent();
    }
}
