package org.webpanel.postprocess;

/**
 * A peak is the value of largest magnitude, with its sign and its position. Among equal peaks, the one with the least x
 * is chosen, and then the one with the greatest y.
 */
public record Peak(double value, double x, double y) {
    public double magnitude() {
        return Math.abs(value);
    }
}
