package org.webpanel.model.internal.member;

import org.webpanel.model.internal.FlatBar;
import org.webpanel.model.internal.PlateSection;
import org.webpanel.solver.Flange;
import org.webpanel.solver.Panel;

/**
 * A flat bar or a flange as the girder model sees it: a thin section that turns with the web about the line where
 * their mid-planes meet. {@link PlateSection} defines the ratios.
 *
 * @param ratios its ratios, with gamma about its own centroid
 * @param offset the z of its centroid, over t
 * @param polarRadius its polar radius of gyration about the line, over b
 * @param warping its warping stiffness about the line, E Iw / b³ D
 */
public record Outstand(MemberRatios ratios, double offset, double polarRadius, double warping) {
    public static Outstand of(Flange flange, Panel panel) {
        FlatBar bar = MemberRatios.bar(flange);
        return of(bar, 0, bar.majorInertia(), panel);
    }

    /** Each bar stands on a face of the web. */
    public static Outstand ofBars(double width, double thickness, int sides, Panel panel) {
        FlatBar bar = new FlatBar(width, thickness);
        double arm = (width + panel.thickness()) / 2;
        double aboutLine = sides * (bar.majorInertia() + bar.area() * arm * arm);
        return of(new FlatBar(sides * width, thickness), sides == 1 ? arm : 0, aboutLine, panel);
    }

    private static Outstand of(FlatBar all, double offset, double inertiaAboutLine, Panel panel) {
        PlateSection web = MemberRatios.web(panel);
        double b = panel.depth();
        // A thin plate warps by bending along its length: Iw = ∫ z² s³ / 12 (1 - nu²) dz.
        double nu = web.poissonRatio();
        double warpingConstant = inertiaAboutLine * all.thickness() * all.thickness() / (12 * (1 - nu * nu));
        return new Outstand(
                MemberRatios.of(all, inertiaAboutLine - all.area() * offset * offset, web),
                offset / panel.thickness(),
                Math.sqrt(inertiaAboutLine / all.area()) / b,
                web.gamma(warpingConstant) / (b * b));
    }
}
