package org.webpanel.girder.internal.model;

/**
 * A longitudinal stiffener.
 *
 * @param position from the plate's first edge, which is the more compressed one
 * @param torsion the St Venant constant
 */
public record Rib(double position, double inertia, double area, double torsion) {
    /** The same stiffener, measured from the other edge of a plate this deep. */
    Rib mirrored(double depth) {
        return new Rib(depth - position, inertia, area, torsion);
    }
}
