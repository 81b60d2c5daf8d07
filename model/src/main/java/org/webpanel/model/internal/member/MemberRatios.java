package org.webpanel.model.internal.member;

import org.webpanel.model.internal.FlatBar;
import org.webpanel.model.internal.PlateSection;
import org.webpanel.solver.Flange;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Stiffener;

/**
 * These ratios measure a flange or a longitudinal stiffener against its plate. {@link PlateSection} defines each.
 *
 * @param delta the relative area
 * @param gamma the relative bending stiffness out of the plate's plane
 * @param chi the relative torsional stiffness
 * @param inPlane the relative second moment of area for bending in the plate's plane
 */
public record MemberRatios(double delta, double gamma, double chi, double inPlane) {
    /** The edge of the web does not deflect, so a flange needs no gamma. */
    public static MemberRatios of(Flange flange, Panel panel) {
        return of(bar(flange), 0, web(panel));
    }

    public static MemberRatios of(Stiffener stiffener, Panel panel) {
        if (stiffener instanceof Stiffener.Ratios ratios) {
            return new MemberRatios(ratios.delta(), ratios.gamma(), ratios.chi(), 0);
        }
        Stiffener.Flat flat = (Stiffener.Flat) stiffener;
        double inertia = new FlatBar(flat.width(), flat.thickness()).stiffenerInertia(flat.sides(), panel.thickness());
        return of(new FlatBar(flat.sides() * flat.width(), flat.thickness()), inertia, web(panel));
    }

    public static FlatBar bar(Flange flange) {
        return new FlatBar(flange.width(), flange.thickness());
    }

    static MemberRatios of(FlatBar bar, double inertia, PlateSection web) {
        return new MemberRatios(
                web.delta(bar.area()),
                web.gamma(inertia),
                web.chi(bar.torsionConstant()),
                web.inPlaneRatio(bar.minorInertia()));
    }

    static PlateSection web(Panel panel) {
        return new PlateSection(
                panel.depth(), panel.thickness(), panel.material().poissonRatio());
    }
}
