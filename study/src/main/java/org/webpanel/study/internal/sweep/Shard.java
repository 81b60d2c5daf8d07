package org.webpanel.study.internal.sweep;

import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.webpanel.solver.InvalidInputException;

/**
 * One of several equal parts of a study, counted from 1. Of N shards, each takes every Nth run, so that they cost about
 * the same.
 */
public record Shard(int number, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    /** Returns the shard of a run. Runs are counted from 0. */
    static int of(int run, int count) {
        return 1 + run % count;
    }

    public static Shard parse(String text) {
        Matcher parts = Pattern.compile("([1-9][0-9]{0,6})/([1-9][0-9]{0,6})").matcher(text);
        if (!parts.matches() || Integer.parseInt(parts.group(1)) > Integer.parseInt(parts.group(2))) {
            throw new InvalidInputException("--shard", "must be I/N with I from 1 to N, as in 2/8, but is " + text);
        }
        return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }

    /** Writes ascending numbers in Slurm's form, as in 1,4-6. */
    static String ranges(int[] numbers) {
        StringJoiner text = new StringJoiner(",");
        for (int first = 0, last = 0; first < numbers.length; first = ++last) {
            while (last + 1 < numbers.length && numbers[last + 1] == numbers[last] + 1) {
                last++;
            }
            text.add(numbers[first] + (last > first ? "-" + numbers[last] : ""));
        }
        return text.toString();
    }
}
