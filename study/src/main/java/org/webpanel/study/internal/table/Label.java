package org.webpanel.study.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.webpanel.study.internal.text.FixedUnits;

/**
 * A cell of a header, taken apart.
 *
 * @param name in lower case
 * @param unit as written, known or not; empty if it has none
 */
record Label(String name, String unit) {
    /** No name is longer, and the patterns slow down on a long text. */
    private static final int LONGEST = 200;

    private static final Pattern BRACKET = Pattern.compile("[(\\[<]\\s*([^()\\[\\]<>]*?)\\s*[)\\]>]");
    private static final Pattern JOINT =
            Pattern.compile("[\\s_]+(?:in|en)[\\s_]+|[\\s_/,:.-]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=^[xyzXYZ])(?=[cmuμ]m$)");

    /** What a gauge gives before it is converted. These are known as units even with no brackets, to be refused. */
    private static final Pattern FOREIGN = Pattern.compile("(?i:[uμ](?:ε|e|st|strain|m/m)|microstrain)|mV|mV/V|kN|°C");

    /** A unit after this is that of a value in a title, as in "Yield 50 ksi". */
    private static final Pattern QUANTITY = Pattern.compile("(?:.*[\\s=:])?[0-9.,]+");

    /** What stands in brackets and is plainly no unit. Anything else there may be one, and is not passed over. */
    private static final Pattern REMARK = Pattern.compile(
            "(?i)[^/]*\\p{L}{4}\\s[^/]*|[^/]*\\s\\p{L}{4}[^/]*|[-.:/\\d\\s]*|(?:ch|g|no\\.?)\\s?\\d+|[xyz]"
                    + "|top|bottom|left|right|raw|min|max|mean|avg|measured|total|copy");

    static Label of(String cell, FixedUnits units) {
        String text = cell.substring(0, Math.min(LONGEST, cell.length())).replaceFirst("^[#/%\\s]+", "");
        List<String> brackets =
                BRACKET.matcher(text).results().map(found -> found.group(1)).toList();
        String bare = BRACKET.matcher(text).replaceAll(" ").strip();
        Optional<String> known = brackets.stream()
                .map(inside -> inside.replaceFirst("^in\\s+", ""))
                .filter(units::has)
                .findFirst();
        if (known.isPresent() || isUnit(bare, units)) {
            return named(known.isPresent() ? bare : "", known.orElse(bare));
        }
        for (Matcher joint = JOINT.matcher(bare); joint.find(); ) {
            if (isUnit(bare.substring(joint.end()), units)
                    && !QUANTITY.matcher(bare.substring(0, joint.start())).matches()) {
                return named(bare.substring(0, joint.start()), bare.substring(joint.end()));
            }
        }
        return named(
                bare,
                brackets.stream()
                        .filter(inside -> !REMARK.matcher(inside).matches())
                        .findFirst()
                        .orElse(""));
    }

    static boolean isUnit(String text, FixedUnits units) {
        return units.has(text) || FOREIGN.matcher(text).matches();
    }

    private static Label named(String name, String unit) {
        return new Label(name.toLowerCase(Locale.ROOT), unit);
    }
}
