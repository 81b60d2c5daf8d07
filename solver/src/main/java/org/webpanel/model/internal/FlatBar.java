package org.webpanel.model.internal;

/** A flat bar is the thin rectangular section from which flanges, webs and stiffeners are built. */
public record FlatBar(double width, double thickness) {
    public double area() {
        return width * thickness;
    }

    /** Returns the second moment of area for bending in the bar's own plane, t b³ / 12. */
    public double majorInertia() {
        return area() * width * width / 12;
    }

    /** Returns the second moment of area for bending out of the bar's plane, b t³ / 12. */
    public double minorInertia() {
        return width * cube(thickness) / 12;
    }

    /** Returns the St Venant constant of a thin rectangle, b t³ / 3. */
    public double torsionConstant() {
        return width * cube(thickness) / 3;
    }

    /**
     * Returns the second moment of area of this bar as a stiffener on one or both faces of a web. A single bar bends
     * with a strip of the web, so by custom it is taken about the web's face. A pair is taken about the mid-plane.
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
