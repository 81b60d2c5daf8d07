package org.webpanel.io.internal.casefile;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.webpanel.io.internal.text.FixedUnits;
import org.webpanel.io.internal.text.PlainText;

/** A quantity is a number and its unit, as the case file writes them. The unit may be empty. */
record WrittenQuantity(double number, String unit) {
    private static final String DECIMAL = "(?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:[eE][-+]?[0-9]++)?";
    private static final Pattern FORM = Pattern.compile("(?<sign>[-+])?\\s*+(?<number>" + DECIMAL + ")?\\s*+[*·]?\\s*+"
            + "(?<unit>\\p{L}[\\w\\p{L}]*+(?:\\s*+/\\s*+\\p{L}\\w*+)?)?(?:\\s*+/\\s*+(?<divisor>" + DECIMAL + "))?");

    /** This pattern finds a power in the number itself, which is refused. */
    private static final Pattern RAISED = Pattern.compile("(?:^|[0-9.])\\s*+(?:\\^|\\*\\*)");

    private static final int LONGEST = 400;

    /** These signs may stand between the two halves of a moment's unit, as in kN·m or kip-ft. */
    private static final Pattern LEVER = Pattern.compile("(?i)(?<=N|tf|kip)[\\s·\u22c5*.-]++(?=(?:mm|m|ft|in)$)");

    /** The text may look like "1500", "1.5m", "-0.5 t", "b/250" or "355 N/mm²". */
    static Optional<WrittenQuantity> parse(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        String plain = FixedUnits.withSlash(PlainText.of(text).strip().replaceFirst("(?<=in|ft)\\.$", ""));
        Matcher form = FORM.matcher(
                LEVER.matcher(plain.replace("^", "").replace("**", "")).replaceFirst(""));
        if (!form.matches()
                || (form.group("number") == null && form.group("unit") == null)
                || RAISED.matcher(plain).find()) {
            return Optional.empty();
        }
        double number = Double.parseDouble(Objects.requireNonNullElse(form.group("number"), "1"))
                / Double.parseDouble(Objects.requireNonNullElse(form.group("divisor"), "1"));
        return Optional.of(new WrittenQuantity(
                "-".equals(form.group("sign")) ? -number : number,
                Objects.requireNonNullElse(form.group("unit"), "").replaceAll("\\s", "")));
    }
}
