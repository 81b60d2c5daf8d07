package org.webpanel.solver;

import java.util.OptionalDouble;

/** A flange plate, centred on the web. It has the web's elastic constants, and may have its own yield stress. */
public final class Flange {
    private final double width;
    private final double thickness;
    private final OptionalDouble yieldStress;

    private Flange(double width, double thickness, OptionalDouble yieldStress) {
        this.width = Require.positive("width", width);
        this.thickness = Require.positive("thickness", thickness);
        Require.that(width >= thickness, "width", "must be at least the thickness (a bare number is in mm)", width);
        this.yieldStress = yieldStress;
    }

    /** Of the web's steel. */
    public static Flange of(double width, double thickness) {
        return new Flange(width, thickness, OptionalDouble.empty());
    }

    /** Of another steel, as in a hybrid girder. */
    public Flange withYieldStress(double stress) {
        return new Flange(width, thickness, OptionalDouble.of(Require.positive("yield", stress)));
    }

    public double width() {
        return width;
    }

    public double thickness() {
        return thickness;
    }

    /** Empty if it is the web's. */
    public OptionalDouble yieldStress() {
        return yieldStress;
    }
}
