package org.webpanel.girder.internal.model;

import org.webpanel.girder.internal.sheet.Input;

/** A plate girder's flange, by its full width. */
public record FlangePlate(double width, double thickness, Input<Double> givenYield) {
    public double area() {
        return width * thickness;
    }

    /** About the web's plane. */
    public double lateralInertia() {
        return area() * width * width / 12;
    }
}
