package org.webpanel.model.internal;

/** A flat bar is the thin rectangular section from which flanges, webs and stiffeners are built. */
public record FlatBar(double width, double thickness) {
    public double area() {
        return width * thickness;
    }

    /** Bending in the bar's own plane has I = t b³ / 12. */
    public double majorInertia() {
        return area() * width * width / 12;
    }

    /** Bending out of the bar's plane has I = b t³ / 12. */
    public double minorInertia() {
        return width * cube(thickness) / 12;
    }

    /** The St Venant constant of a thin rectangle is K = b t³ / 3. */
    public double torsionConstant() {
        return width * cube(thickness) / 3;
    }

    /**
     * A stiffener on one face bends with a strip of the web, so by custom its second moment of area is taken about
     * that face. A pair of bars bends about the web's mid-plane.
     */
    public double stiffenerInertia(int sides, double webThickness) {
        return sides == 1
                ? thickness * cube(width) / 3
                : thickness * (cube(2 * width + webThickness) - cube(webThickness)) / 12;
    }

    static double cube(double value) {
        return value * value * value;
    }
}
