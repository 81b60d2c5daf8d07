package org.webpanel.postprocess;

/** These quantities can be read at any point of the panel. Stresses are in MPa, and positive in tension. */
public enum Quantity {
    /** This is the unloaded shape w0, in mm. */
    INITIAL_DEFLECTION,
    /** This is the deflection w that the load adds, in mm. */
    DEFLECTION,
    /** This stress acts along x in the mid-plane. */
    MEMBRANE_X,
    /** This stress acts along y in the mid-plane. */
    MEMBRANE_Y,
    /** This shear stress acts in the mid-plane. */
    MEMBRANE_XY,
    /** This bending stress acts along x on the +z face. */
    BENDING_X,
    /** This bending stress acts along y on the +z face. */
    BENDING_Y,
    /** This shear stress comes from twisting, and acts on the +z face. */
    BENDING_XY,
    /** This von Mises stress combines the membrane and bending stresses on the +z face. */
    VON_MISES_PLUS_Z,
    /** This von Mises stress combines the membrane and bending stresses on the -z face. */
    VON_MISES_MINUS_Z,
    /** This is the steepest slope of the loaded shape w0 + w, in mm per mm. */
    SLOPE
}
