package org.webpanel.solver;

/** The method decides how the plate's equations are solved. */
public enum Method {
    /** High-order Marguerre elements are the default, and the method to use for design and research. */
    FINITE_ELEMENT,
    /**
     * Central differences solve the small-deflection theory of Maeda and Okura (1981), equations 2 and 3. The method
     * takes no shear, no flange torsion and no load past buckling. The grid is 50 by 50 unless divisions are set.
     */
    FINITE_DIFFERENCE,
    /**
     * The element of Maeda and Okura (1981), equation 11, serves to reproduce their results. It is far too stiff on a
     * coarse mesh. The mesh has 16 divisions on the long side unless divisions are set.
     */
    ELEMENT_1981
}
