package org.webpanel.girder.internal.lateral;

/**
 * A partly yielded section at one curvature, with the stiffnesses of what is still elastic.
 *
 * @param strain at mid-depth
 * @param topInertia the compression flange's, about the web's plane; likewise the other two
 * @param shearCentre its height above mid-depth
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
