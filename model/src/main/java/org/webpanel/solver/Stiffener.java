package org.webpanel.solver;

/** A longitudinal stiffener runs the panel's whole length. Later versions may add kinds. */
public sealed interface Stiffener {
    /** Returns the stiffener's height above the bottom flange, in mm. */
    double y();

    /**
     * This stiffener is given by its ratios to the web, whose depth is b, thickness t and plate rigidity D.
     *
     * @param gamma the bending stiffness out of the web's plane, EI / bD
     * @param delta the area, A / bt
     * @param chi the torsional stiffness, GK / bD
     */
    record Ratios(double y, double gamma, double delta, double chi) implements Stiffener {
        /** This bound is far beyond any real member. Past it, rounding would swamp the web's stiffness. */
        private static final double LARGEST = 1e8;

        public Ratios {
            Require.finite("y", y);
            Require.that(gamma >= 0 && gamma <= LARGEST, "gamma", "must be from 0 to 1e8", gamma);
            Require.that(delta >= 0 && delta <= 100, "delta", "must be from 0 to 100", delta);
            Require.that(chi >= 0 && chi <= LARGEST, "chi", "must be from 0 to 1e8", chi);
        }
    }

    /**
     * This stiffener is a flat bar on one face of the web, or one bar on each face.
     *
     * @param width how far each bar stands out from the web's face
     */
    record Flat(double y, double width, double thickness, int sides) implements Stiffener {
        public Flat {
            Require.finite("y", y);
            Require.positive("thickness", thickness);
            Require.that(
                    Require.positive("width", width) >= thickness,
                    "width",
                    "must be at least the thickness (a bare number is in mm)",
                    width);
            Require.between("sides", sides, 1, 2);
        }
    }
}
