package org.webpanel.solver;

/** How to solve. */
public enum Method {
    /** High-order Marguerre elements: the method for real work. */
    FINITE_ELEMENT,
    /**
     * Small-deflection theory by central differences: Maeda and Okura (1981), equations 2 and 3. It takes no shear, no
     * flange torsion and no load past buckling. The grid is 50 by 50 unless divisions are set.
     */
    FINITE_DIFFERENCE,
    /**
     * The element of Maeda and Okura (1981), equation 11, for reproducing their results. It is far too stiff on a
     * coarse mesh. The mesh has 16 divisions on the long side unless divisions are set.
     */
    ELEMENT_1981
}
