package org.webpanel.io.internal.text;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Replaces characters that only look like those of ASCII. */
public final class PlainText {
    private static final char END_OF_FILE = 0x1A;
    private static final Pattern DASH = Pattern.compile("[\u2212\u2010\u2013]");
    private static final Pattern UNSEEN = Pattern.compile("[\uFEFF\u200B\u001A]");

    /** Matches the start of a power, which the compatibility form would flatten: 10³ would become 103. */
    private static final Pattern RAISED = Pattern.compile("(?<![^\\p{Nd}.\\s])(?=[\\p{No}\u207B])");

    private PlainText() {}

    /** The compatibility form turns full-width characters, superscripts and fixed spaces into plain ones. */
    public static String of(String text) {
        for (int k = 0; k < text.length(); k++) {
            if (text.charAt(k) > '~' || text.charAt(k) == END_OF_FILE) {
                String plain = Normalizer.normalize(RAISED.matcher(text).replaceAll("^"), Normalizer.Form.NFKC);
                return UNSEEN.matcher(DASH.matcher(plain).replaceAll("-")).replaceAll("");
            }
        }
        return text;
    }
}
