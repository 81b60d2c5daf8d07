package org.webpanel.girder.internal.box;

/**
 * The plates' mid-planes form a rectangle or a symmetric trapezoid. The ribs are smeared over the plates.
 *
 * @param height the vertical height H
 */
public record BoxSection(BoxFlange top, BoxFlange bottom, BoxWeb web, double height) {
    /** The width lies between the webs, and the flange overhangs equally on each side. */
    public record BoxFlange(double width, double thickness, double overhang, double ribArea) {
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

    /** The two webs are alike, and the rib area is that of one. */
    public record BoxWeb(double thickness, double ribArea) {}

    /** The length h is measured along the slope. */
    double webLength() {
        return Math.hypot(height, (top.width - bottom.width) / 2);
    }

    /** This is the area of one web, with its ribs. */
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

    /** The inclination is the tangent of a web's angle to the vertical, negative if the box widens downwards. */
    private double webInclination() {
        return (top.width - bottom.width) / (2 * height);
    }

    /** The distance y1 runs from the top flange down to the centroid. */
    double centroid() {
        return height * (bottom.area() + webArea()) / (top.area() + bottom.area() + 2 * webArea());
    }

    /** Equation (15) gives the second moment of area. */
    double inertia() {
        double up = centroid();
        double down = height - up;
        return top.area() * up * up + bottom.area() * down * down + 2 * webArea() * (height * height / 3 - up * down);
    }

    /** Equation (1) gives the warping of the corners: alpha1 at the top and alpha2 at the bottom. */
    double topWarping() {
        return cornerWarping(bottom, top);
    }

    double bottomWarping() {
        return cornerWarping(top, bottom);
    }

    /** The corners share the warping so that it bends the box neither way. */
    private double cornerWarping(BoxFlange far, BoxFlange near) {
        double rho = (top.width + bottom.width) * webLength() / 4;
        return rho * weight(far, near) / (weight(far, near) + weight(near, far));
    }

    /** Equation (2) calls these weights e and f. */
    private double weight(BoxFlange own, BoxFlange other) {
        return own.lateralInertia() / own.width + (other.width + 2 * own.width) * webArea() / 12;
    }

    /** Equation (9) gives the warping constant Iw. */
    double warpingConstant() {
        double upper = topWarping();
        double lower = bottomWarping();
        return (top.area() * Math.pow(upper * top.fullWidth() / top.width, 2)
                        + bottom.area() * Math.pow(lower * bottom.fullWidth() / bottom.width, 2)
                        + 2 * webArea() * (upper * upper - upper * lower + lower * lower))
                / 3;
    }

    /** Equation (49) defines the area D, which for a rectangle is the enclosed area. */
    double distortionArea() {
        return (top.width + bottom.width) * (topWarping() / top.width + bottomWarping() / bottom.width);
    }

    /** Equation (10) defines lambda. The top flange moves by 2 alpha1 / bu, where the paper prints h for bu. */
    double loadFactor() {
        return 2 * ((topWarping() + bottomWarping()) / height - 2 * topWarping() * webInclination() / top.width);
    }

    /** This is equation (27) per unit distance from the centroid, corrected as in {@link #loadFactor}. */
    double handStressGradient(double distributed, double point, double spacing) {
        return (distributed * spacing / 2 + point)
                * spacing
                / inertia()
                * (1 - 2 * centroid() * webInclination() / top.width);
    }

    /** Equations (57) and (58) give a rectangle's transverse web stress beside a flange, here divided by E V. */
    double frameStress(boolean atTop) {
        double upper = top.width / Math.pow(top.thickness, 3);
        double lower = top.width / Math.pow(bottom.thickness, 3);
        double wall = height / Math.pow(web.thickness, 3);
        double determinant = (upper + 2 * wall) * (lower + 2 * wall) - wall * wall;
        return 6 * ((atTop ? lower : upper) + 3 * wall) / (web.thickness * web.thickness * determinant);
    }
}
