package org.webpanel.io.internal.text;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Suggests what a user meant. */
public final class Spelling {
    private static final int LONGEST_QUOTE = 60;

    private Spelling() {}

    /** Returns the end of a message, which names the nearest valid word and then all of them. */
    public static String suggest(String given, Collection<String> valid) {
        String word = shortened(given).toLowerCase(Locale.ROOT);
        String nearest = Collections.min(
                valid, Comparator.comparingInt(candidate -> distance(word, candidate.toLowerCase(Locale.ROOT))));
        return "did you mean " + quote(nearest) + "?"
                + (valid.size() > 1 ? " Valid here: " + String.join(", ", valid) : "");
    }

    /** An abbreviation, or a word with more after it, counts as close. */
    private static int distance(String word, String candidate) {
        int edits = LevenshteinDistance.getDefaultInstance().apply(word, candidate);
        boolean prefix = Math.min(word.length(), candidate.length()) > 2
                && (candidate.startsWith(word) || word.startsWith(candidate));
        return prefix ? Math.min(edits, 1) : edits;
    }

    public static String quote(String text) {
        return '"' + shortened(text) + '"';
    }

    public static String shortened(String text) {
        return shortened(text, LONGEST_QUOTE);
    }

    public static String shortened(String text, int longest) {
        return text.length() > longest ? text.substring(0, longest) + "..." : text;
    }
}
