package org.webpanel.girder.internal.box;

import java.util.function.DoubleUnaryOperator;
import org.webpanel.girder.internal.numerics.ScalarSearch;
import org.webpanel.girder.internal.sheet.Unavailable;

/** A box distorts like the {@link SpringBeam}, whose dimensions this class restores. */
final class Distortion {
    private final BoxGirder box;
    private final SpringBeam beam;
    private final double spacing;
    private final int panels;
    /** These are the two loads of equation (10), both as a force times a length. */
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

    /** The warping moment Mw along the box is taken with the point load at midspan. */
    DoubleUnaryOperator moments() {
        SpringBeam.Response response = beam.under(uniform, point, panels / 2.0);
        return x -> spacing * response.moment(x / spacing);
    }

    /** The angle V at midspan is taken with the point load there. */
    double midspanAngle() {
        return angle(beam.under(uniform, point, panels / 2.0).deflection(panels / 2.0));
    }

    /** The result holds the largest magnitude of Mw anywhere, and the position of the point load that causes it. */
    ScalarSearch.Maximum largestMoment() {
        ScalarSearch.Maximum peak = beam.worst(uniform, point, SpringBeam.Response::largestMoment);
        return new ScalarSearch.Maximum(spacing * peak.at(), spacing * peak.value());
    }

    /** The search covers every section and every position of the point load. */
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
