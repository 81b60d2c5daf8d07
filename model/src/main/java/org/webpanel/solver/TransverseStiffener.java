package org.webpanel.solver;

/**
 * The flat bar at each end of every panel of a girder. It runs the whole depth, and is welded to both flanges.
 *
 * @param width how far each bar stands out from the web's face
 * @param sides 1 for a bar on the +z face, or 2 for one on each face
 */
public record TransverseStiffener(double width, double thickness, int sides) {
    public TransverseStiffener {
        Require.positive("transverse.thickness", thickness);
        Require.that(
                Require.positive("transverse.width", width) >= thickness,
                "transverse.width",
                "must be at least the thickness (a bare number is in mm)",
                width);
        Require.between("transverse.sides", sides, 1, 2);
    }
}
