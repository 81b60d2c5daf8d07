package org.webpanel.solver;

import java.util.OptionalDouble;

/** A flange is a plate centred on the web. It has the web's elastic constants, and may have its own yield stress. */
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

    /** Returns a flange of the web's steel, with its full width and its thickness in mm. */
    public static Flange of(double width, double thickness) {
        return new Flange(width, thickness, OptionalDouble.empty());
    }

    /** Returns this flange in another steel, as in a hybrid girder. */
    public Flange withYieldStress(double stress) {
        return new Flange(width, thickness, OptionalDouble.of(Require.positive("yield", stress)));
    }

    public double width() {
        return width;
    }

    public double thickness() {
        return thickness;
    }

    /** Returns the flange's own yield stress, which is empty if the flange is of the web's steel. */
    public OptionalDouble yieldStress() {
        return yieldStress;
    }
}
