package org.webpanel.postprocess;

/** What can be read at any point of the panel. */
public enum Quantity {
    /** The unloaded shape w0, in mm. */
    INITIAL_DEFLECTION,
    /** The deflection w that the load adds, in mm. */
    DEFLECTION,
    /** The mid-plane stress along x. */
    MEMBRANE_X,
    /** The mid-plane stress along y. */
    MEMBRANE_Y,
    /** The mid-plane shear stress. */
    MEMBRANE_XY,
    /** The bending stress along x on the +z face. */
    BENDING_X,
    /** The bending stress along y on the +z face. */
    BENDING_Y,
    /** The twisting shear stress on the +z face. */
    BENDING_XY,
    /** The von Mises stress on the +z face. */
    VON_MISES_PLUS_Z,
    /** The von Mises stress on the -z face. */
    VON_MISES_MINUS_Z,
    /** The steepest slope of the loaded shape w0 + w, in mm per mm. */
    SLOPE
}
