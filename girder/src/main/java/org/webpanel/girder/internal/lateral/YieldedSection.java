package org.webpanel.girder.internal.lateral;

/**
 * At one curvature, a partly yielded section keeps the stiffnesses of what is still elastic.
 *
 * @param strain the strain at mid-depth
 * @param topInertia the compression flange's second moment of area; all three are about the web's plane
 * @param shearCentre the height of the shear centre above mid-depth
 * @param wagner the change in torsional stiffness that the bending stresses make
 */
record YieldedSection(
        double curvature,
        double strain,
        double moment,
        double topInertia,
        double bottomInertia,
        double inertia,
        double shearCentre,
        double warpingConstant,
        double wagner) {}
