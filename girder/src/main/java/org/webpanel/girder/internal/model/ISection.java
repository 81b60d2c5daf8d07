package org.webpanel.girder.internal.model;

import org.webpanel.model.internal.member.MemberRatios;
import org.webpanel.solver.Flange;

/** The section is elastic, with its top flange in compression and no ribs. Depths run from the top of the web. */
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

    /** The stress is taken at the outer face. */
    public double topStress(double moment) {
        return stress(moment, -top.thickness());
    }

    /** The stress is taken at the outer face, and is negative in tension. */
    public double bottomStress(double moment) {
        return stress(moment, web.depth() + bottom.thickness());
    }
}
