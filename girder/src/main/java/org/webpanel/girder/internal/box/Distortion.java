package org.webpanel.girder.internal.box;

import java.util.function.DoubleUnaryOperator;
import org.webpanel.girder.internal.numerics.Search;
import org.webpanel.girder.internal.sheet.Unavailable;

/** A box's distortion under its loads: the {@link SpringBeam} with its dimensions restored. */
final class Distortion {
    private final BoxGirder box;
    private final SpringBeam beam;
    private final double spacing;
    private final int panels;
    /** These two are the loads of (10), both as a force times a length. */
    private final double uniform;

    private final double point;

    Distortion(BoxGirder box) {
        BoxGirder.Diaphragms diaphragms = box.diaphragms();
        Unavailable.unlessGiven(
                diaphragms.spacing(),
                diaphragms.panels(),
                diaphragms.size(),
                box.load().point());
        // Below this, a spring's deflection would be lost in the rounding of its reaction.
        Unavailable.unless(
                box.stiffnessRatio() >= 1e-6, "The diaphragms are too soft to act as supports: r is below 1e-6.");
        this.box = box;
        spacing = diaphragms.spacing().get();
        panels = diaphragms.panels().get();
        beam = new SpringBeam(panels, box.stiffnessRatio());
        uniform = box.section().loadFactor() * box.load().distributed().get() * spacing;
        point = box.section().loadFactor() * box.load().point().get();
    }

    double length() {
        return panels * spacing;
    }

    /** Mw along the box, with the point load at midspan. */
    DoubleUnaryOperator moments() {
        SpringBeam.Response response = beam.under(uniform, point, panels / 2.0);
        return x -> spacing * response.moment(x / spacing);
    }

    /** V at midspan, with the point load there. */
    double midspanAngle() {
        return angle(beam.under(uniform, point, panels / 2.0).deflection(panels / 2.0));
    }

    /** The largest size of Mw anywhere, and where the point load then stands. */
    Search.Peak largestMoment() {
        Search.Peak peak = beam.worst(uniform, point, SpringBeam.Response::largestMoment);
        return new Search.Peak(spacing * peak.at(), spacing * peak.value());
    }

    /** Anywhere, and wherever the point load stands; likewise the reaction. */
    double largestAngle() {
        return angle(beam.worst(uniform, point, SpringBeam.Response::largestDeflection)
                .value());
    }

    double largestReaction() {
        return beam.worst(uniform, point, SpringBeam.Response::largestReaction).value();
    }

    private double angle(double deflection) {
        return deflection * Math.pow(spacing, 3) / box.warpingRigidity();
    }
}
