package org.webpanel.io.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.webpanel.io.internal.text.FixedUnits;
import org.webpanel.io.internal.text.StrainUnits;

/**
 * A cell of a header, split into a name and a unit.
 *
 * @param name is in lower case
 * @param unit is as written, known or not, and empty if the cell has none
 */
record Label(String name, String unit) {
    /** No name is longer, and the patterns slow down on a long text. */
    private static final int LONGEST = 200;

    private static final Pattern BRACKET = Pattern.compile("[(\\[<{]\\s*([^()\\[\\]<>{}]*?)\\s*[)\\]>}]");
    private static final Pattern JOINT =
            Pattern.compile("[\\s_]+(?:in|en)[\\s_]+|[\\s_/,:.-]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=^[xyzXYZ])(?=[cmuμ]m$)");

    /** Matches the units of forces, voltages and other readings that are known even without brackets. */
    private static final Pattern OTHER_UNIT =
            Pattern.compile("[kM]N(?:[ .·]?m)?|[muμ]V(?:/V)?|V/V|[uμ]S|mA|°[CF]|m/s\\^?2"
                    + "|(?i:kn|kgf|tonf|lbf|kips?|volts?|newtons?|deg ?[cf])");

    /** A unit that follows a number belongs to that number, as in the title "Yield 50 ksi". */
    private static final Pattern QUANTITY = Pattern.compile("(?:.*[\\s=:]|.*,(?=±))?[-+±]?[0-9.,]+");

    /** Matches what stands in brackets and is plainly no unit. Anything else there may be one. */
    private static final Pattern REMARK = Pattern.compile(
            "(?i)[^/]*\\p{L}{4}\\s[^/]*|[^/]*\\s\\p{L}{4}[^/]*|[-.:/\\d\\s]*|(?:ch|g|no\\.?)\\s?\\d+|[xyz]"
                    + "|top|bottom|left|right|raw|min|max|mean|avg|measured|total|copy");

    static Label of(String cell, FixedUnits units) {
        String text = cell.substring(0, Math.min(LONGEST, cell.length())).replaceFirst("^[#/%\\s]+(?=.)", "");
        List<String> brackets =
                BRACKET.matcher(text).results().map(found -> found.group(1)).toList();
        String bare = BRACKET.matcher(text).replaceAll(" ").strip();
        Optional<String> known = brackets.stream()
                .map(inside -> inside.replaceFirst("^in\\s+", ""))
                .filter(inside -> isUnit(inside, units))
                .findFirst();
        if (known.isPresent() || isUnit(bare, units)) {
            return named(known.isPresent() ? bare : "", known.orElse(bare));
        }
        for (Matcher joint = JOINT.matcher(bare); joint.find(); ) {
            String name = bare.substring(0, joint.start());
            String rest = bare.substring(joint.end());
            // A gauge may be called "G 10-3", which is no power of ten.
            if (isUnit(rest, units)
                    && !rest.matches("(?i)(?:10|e)-\\d+")
                    && !QUANTITY.matcher(name).matches()) {
                return named(name, rest);
            }
        }
        return named(
                bare,
                brackets.stream()
                        .filter(inside -> !REMARK.matcher(inside).matches())
                        .findFirst()
                        .orElse(""));
    }

    static String withoutBrackets(String cell) {
        return cell.startsWith("(") || cell.startsWith("[") ? cell.replaceAll("^.|[)\\]]$", "") : cell;
    }

    static boolean isUnit(String text, FixedUnits units) {
        return units.has(text)
                || StrainUnits.has(text)
                || OTHER_UNIT.matcher(text).matches();
    }

    private static Label named(String name, String unit) {
        return new Label(name.toLowerCase(Locale.ROOT), unit);
    }
}
