package org.webpanel.girder.internal.model;

/**
 * An elastic I-section whose top flange is in compression. Depths run down from the top of the web; ribs do not count.
 */
public record Section(StiffenedPlate web, FlangePlate top, FlangePlate bottom) {
    public double area() {
        return web.area() + top.area() + bottom.area();
    }

    public double neutralAxis() {
        return (web.area() * web.depth() / 2
                        - top.area() * top.thickness() / 2
                        + bottom.area() * (web.depth() + bottom.thickness() / 2))
                / area();
    }

    public double inertia() {
        return inertiaOf(web.area(), web.depth(), web.depth() / 2)
                + inertiaOf(top.area(), top.thickness(), -top.thickness() / 2)
                + inertiaOf(bottom.area(), bottom.thickness(), web.depth() + bottom.thickness() / 2);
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
