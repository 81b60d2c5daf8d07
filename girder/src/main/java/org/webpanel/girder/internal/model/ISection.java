package org.webpanel.girder.internal.model;

import org.webpanel.model.internal.member.MemberRatios;
import org.webpanel.solver.Flange;
/**
 * An elastic I-section whose top flange is in compression. Depths run down from the top of the web; ribs do not count.
 */
public record ISection(StiffenedPlate web, Flange top, Flange bottom) {
    public double topArea() {
        return MemberRatios.bar(top).area();
    }

    private double bottomArea() {
        return MemberRatios.bar(bottom).area();
    }

    public double topYield() {
        return web.steel().givenYield(top).get();
    }

    public double area() {
        return web.area() + topArea() + bottomArea();
    }

    public double neutralAxis() {
        return (web.area() * web.depth() / 2
                        - topArea() * top.thickness() / 2
                        + bottomArea() * (web.depth() + bottom.thickness() / 2))
                / area();
    }

    public double inertia() {
        return inertiaOf(web.area(), web.depth(), web.depth() / 2)
                + inertiaOf(topArea(), top.thickness(), -top.thickness() / 2)
                + inertiaOf(bottomArea(), bottom.thickness(), web.depth() + bottom.thickness() / 2);
    }

    private double inertiaOf(double area, double height, double centre) {
        double arm = centre - neutralAxis();
        return area * (height * height / 12 + arm * arm);
    }

    public double stress(double moment, double depth) {
        return moment * (neutralAxis() - depth) / inertia();
    }

    /** At the outer face. */
    public double topStress(double moment) {
        return stress(moment, -top.thickness());
    }

    /** At the outer face; negative, being tension. */
    public double bottomStress(double moment) {
        return stress(moment, web.depth() + bottom.thickness());
    }
}
