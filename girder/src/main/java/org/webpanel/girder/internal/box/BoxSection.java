package org.webpanel.girder.internal.box;

/**
 * A rectangle or trapezoid, symmetric about the vertical axis, by its plates' mid-planes. Ribs are smeared.
 *
 * @param height H, vertical
 */
public record BoxSection(Deck top, Deck bottom, Wall web, double height) {
    /**
     * A flange.
     *
     * @param width between the webs
     * @param overhang on each side
     */
    public record Deck(double width, double thickness, double overhang, double ribArea) {
        double fullWidth() {
            return width + 2 * overhang;
        }

        double area() {
            return fullWidth() * thickness + ribArea;
        }

        double lateralInertia() {
            return area() * fullWidth() * fullWidth() / 12;
        }
    }

    /** One web. */
    public record Wall(double thickness, double ribArea) {}

    /** The sloping length h of a web. */
    double webLength() {
        return Math.hypot(height, (top.width - bottom.width) / 2);
    }

    /** Of one web. */
    public double webArea() {
        return webLength() * web.thickness + web.ribArea;
    }

    public double enclosedArea() {
        return (top.width + bottom.width) * height / 2;
    }

    double diagonal() {
        return Math.hypot(height, (top.width + bottom.width) / 2);
    }

    boolean isRectangle() {
        return Math.abs(top.width - bottom.width) <= 1e-9 * top.width;
    }

    /** One over the tangent of a web's slope; negative if the box widens downwards. */
    private double batter() {
        return (top.width - bottom.width) / (2 * height);
    }

    /** From the top flange down to the centroid: y1. */
    double centroid() {
        return height * (bottom.area() + webArea()) / (top.area() + bottom.area() + 2 * webArea());
    }

    /** (15). */
    double inertia() {
        double up = centroid();
        double down = height - up;
        return top.area() * up * up + bottom.area() * down * down + 2 * webArea() * (height * height / 3 - up * down);
    }

    /** Alpha 1, the warping of a top corner: (1). */
    double topWarping() {
        return cornerWarping(bottom, top);
    }

    /** Alpha 2. */
    double bottomWarping() {
        return cornerWarping(top, bottom);
    }

    /** The corners share the warping so that it bends the box neither way. */
    private double cornerWarping(Deck far, Deck near) {
        double rho = (top.width + bottom.width) * webLength() / 4;
        return rho * weight(far, near) / (weight(far, near) + weight(near, far));
    }

    /** e or f of (2). */
    private double weight(Deck own, Deck other) {
        return own.lateralInertia() / own.width + (other.width + 2 * own.width) * webArea() / 12;
    }

    /** (9). */
    double warpingConstant() {
        double upper = topWarping();
        double lower = bottomWarping();
        return (top.area() * Math.pow(upper * top.fullWidth() / top.width, 2)
                        + bottom.area() * Math.pow(lower * bottom.fullWidth() / bottom.width, 2)
                        + 2 * webArea() * (upper * upper - upper * lower + lower * lower))
                / 3;
    }

    /** D of (49), which for a rectangle is the enclosed area. */
    double distortionArea() {
        return (top.width + bottom.width) * (topWarping() / top.width + bottomWarping() / bottom.width);
    }

    /** Lambda of (10). The top flange moves 2 alpha1 / bu; the print has h for bu. */
    double loadFactor() {
        return 2 * ((topWarping() + bottomWarping()) / height - 2 * topWarping() * batter() / top.width);
    }

    /** (27) over the distance from the centroid, with the same repair. */
    double handStressGradient(double distributed, double point, double spacing) {
        return (distributed * spacing / 2 + point) * spacing / inertia() * (1 - 2 * centroid() * batter() / top.width);
    }

    /** (57) and (58): the transverse bending stress in a rectangle's web beside one flange, over E V. */
    double frameStress(boolean atTop) {
        double upper = top.width / Math.pow(top.thickness, 3);
        double lower = top.width / Math.pow(bottom.thickness, 3);
        double wall = height / Math.pow(web.thickness, 3);
        double determinant = (upper + 2 * wall) * (lower + 2 * wall) - wall * wall;
        return 6 * ((atTop ? lower : upper) + 3 * wall) / (web.thickness * web.thickness * determinant);
    }
}
