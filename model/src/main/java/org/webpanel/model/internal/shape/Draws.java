package org.webpanel.model.internal.shape;

/**
 * Random numbers that are a function of a seed and two counters, and so do not depend on the order of asking. Stored
 * studies rely on these very values, so the mixing is spelled out: it is SplitMix64's (Steele, Lea and Flood 2014).
 */
public final class Draws {
    private Draws() {}

    private static long mix(long value) {
        long z = value + 0x9E3779B97F4A7C15L;
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }

    /** Returns a number strictly between 0 and 1. */
    public static double uniform(long seed, long stream, long index) {
        return ((double) (mix(mix(mix(seed) + stream) + index) >>> 12) + 0.5) / (double) (1L << 52);
    }
}
