package org.webpanel.solver.internal.plate;

import org.webpanel.model.internal.member.MemberRatios;
import org.webpanel.model.internal.member.Outstand;

/**
 * A flange or a stiffener, as a line on the web's mid-plane. A lone panel's members have none of the last three
 * properties, as in the 1981 paper.
 *
 * @param delta its area, A / bt
 * @param gamma its bending stiffness out of the web's plane, EI / bD
 * @param chi its St Venant stiffness, GK / bD: Maeda and Okura (1981), equation 17
 * @param inPlaneInertia its second moment of area for bending in the web's plane, over b³t
 * @param warping its warping stiffness, E Iw / b³D; a member that has one also bends across its width as a plate
 * @param offset the z of its centroid, over t
 * @param polarRadius its polar radius of gyration about the line, over b
 */
public record LineMember(
        Line line,
        double delta,
        double gamma,
        double chi,
        double inPlaneInertia,
        double warping,
        double offset,
        double polarRadius) {
    public LineMember(Line line, double delta, double gamma, double chi, double inPlaneInertia) {
        this(line, delta, gamma, chi, inPlaneInertia, 0, 0, 0);
    }

    static LineMember of(Line line, MemberRatios ratios) {
        return new LineMember(line, ratios.delta(), ratios.gamma(), ratios.chi(), ratios.inPlane());
    }

    /** A transverse stiffener's bending in the web's plane is left out, since the web is far stiffer that way. */
    static LineMember of(Line line, Outstand outstand) {
        MemberRatios ratios = outstand.ratios();
        return new LineMember(
                line,
                ratios.delta(),
                ratios.gamma(),
                ratios.chi(),
                line.axis() == Axis.X ? ratios.inPlane() : 0,
                outstand.warping(),
                outstand.offset(),
                outstand.polarRadius());
    }

    /** Whether it twists with no warping stiffness, so that its rate of twist may jump. */
    boolean twistsFreely() {
        return chi > 0 && warping == 0;
    }
}
