package org.webpanel.solver.internal.plate;

import org.webpanel.model.internal.member.MemberRatios;

/**
 * A flange or a stiffener, as a line on the web's mid-plane.
 *
 * @param delta its area, A / bt
 * @param gamma its bending stiffness out of the web's plane, EI / bD
 * @param chi its St Venant stiffness, GK / bD: Maeda and Okura (1981), equation 17
 * @param inPlaneInertia its second moment of area for bending in the web's plane, over b³t
 */
public record LineMember(Line line, double delta, double gamma, double chi, double inPlaneInertia) {
    static LineMember of(Line line, MemberRatios ratios) {
        return new LineMember(line, ratios.delta(), ratios.gamma(), ratios.chi(), ratios.inPlane());
    }
}
