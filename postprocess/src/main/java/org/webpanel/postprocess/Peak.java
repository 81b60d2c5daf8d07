package org.webpanel.postprocess;

/**
 * The value of largest magnitude, with its sign, and where it is. Of equal peaks it is the one with the least x, and
 * then the greatest y.
 */
public record Peak(double value, double x, double y) {
    public double magnitude() {
        return Math.abs(value);
    }
}
