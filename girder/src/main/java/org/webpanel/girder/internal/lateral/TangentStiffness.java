package org.webpanel.girder.internal.lateral;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.webpanel.girder.internal.numerics.ScalarSearch;
import org.webpanel.girder.internal.sheet.Unavailable;

/**
 * Galambos's tangent-stiffness method, which the paper uses but does not restate, gives the inelastic buckling moment.
 * The moment is uniform, the steel is perfectly plastic, nothing unloads, the beam is straight, and GJ stays elastic.
 */
final class TangentStiffness {
    /** Each flange has this many layers through its thickness, with two strips in each. */
    private static final int LAYERS = 16;

    /** The search for the first unstable state takes this many steps up to first yield, and longer ones beyond. */
    private static final int STEPS_TO_YIELD = 40;

    private final WeldedBeam beam;
    private final List<SectionStrip> top;
    private final List<SectionStrip> bottom;
    private final List<SectionStrip> web;

    TangentStiffness(WeldedBeam beam, ResidualPattern pattern) {
        Unavailable.unless(
                pattern.atWebEdge(beam) < beam.webYield(),
                "The pattern's residual stress would exceed the web's yield stress.");
        this.beam = beam;
        top = flange(beam, pattern, 1);
        bottom = flange(beam, pattern, -1);
        SectionStrip.End centre = new SectionStrip.End(0, 0, pattern.atWebCentre(beam));
        web = DoubleStream.of(-0.5, 0.5)
                .mapToObj(side -> new SectionStrip(
                        centre,
                        new SectionStrip.End(0, side * beam.webDepth(), pattern.atWebEdge(beam)),
                        beam.webArea() / 2,
                        beam.webYield()))
                .toList();
    }

    /** Each strip stands for both halves of the flange, which are alike. */
    private static List<SectionStrip> flange(WeldedBeam beam, ResidualPattern pattern, int side) {
        List<SectionStrip> strips = new ArrayList<>();
        for (int layer = 0; layer < LAYERS; layer++) {
            for (double point : SectionStrip.GAUSS) {
                double y = side * (beam.webDepth() / 2 + beam.flangeThickness() * (layer + point) / LAYERS);
                strips.add(new SectionStrip(
                        new SectionStrip.End(0, y, pattern.atFlangeCentre(beam)),
                        new SectionStrip.End(beam.width() / 2, y, pattern.atTip(beam)),
                        beam.flangeArea() / (2 * LAYERS),
                        beam.flangeYield()));
            }
        }
        return strips;
    }

    /** The section carries no axial force, and its top flange is in compression. */
    YieldedSection at(double curvature) {
        double gradient = beam.modulus() * curvature;
        double bound = gradient * beam.depth() + beam.flangeYield();
        double axial = ScalarSearch.root(
                stress -> sum(top, stress, gradient).force
                        + sum(bottom, stress, gradient).force
                        + sum(web, stress, gradient).force,
                -bound,
                bound);
        SectionStrip.Sums upper = sum(top, axial, gradient);
        SectionStrip.Sums lower = sum(bottom, axial, gradient);
        SectionStrip.Sums middle = sum(web, axial, gradient);
        double flanges = upper.elasticInertia + lower.elasticInertia;
        double upperShare = flanges > 0 ? upper.elasticInertia / flanges : 0.5;
        double shearCentre = beam.leverArm() * (upperShare - 0.5);
        double webSpread = beam.webThickness() * beam.webThickness() / 12;
        double wagner = webSpread * middle.change;
        for (SectionStrip.Sums part : List.of(upper, lower, middle)) {
            // The residual stress is left out, so that the result is (1) while nothing has yielded.
            wagner += part.changeTimesRadiusSquared
                    - 2 * shearCentre * part.changeTimesY
                    + shearCentre * shearCentre * part.change;
        }
        return new YieldedSection(
                curvature,
                axial / beam.modulus(),
                upper.moment + lower.moment + middle.moment,
                upper.elasticInertia,
                lower.elasticInertia,
                flanges + webSpread * middle.elasticArea,
                shearCentre,
                beam.leverArm() * beam.leverArm() * upperShare * lower.elasticInertia,
                wagner);
    }

    private static SectionStrip.Sums sum(List<SectionStrip> strips, double axial, double gradient) {
        SectionStrip.Sums sums = new SectionStrip.Sums();
        for (SectionStrip strip : strips) {
            strip.addTo(sums, axial, gradient);
        }
        return sums;
    }

    private boolean buckles(double curvature, double length) {
        YieldedSection state = at(curvature);
        return state.topInertia() + state.bottomInertia() == 0
                || state.moment() * state.moment()
                        >= beam.squaredCriticalMoment(length, state.inertia(), state.warpingConstant(), state.wagner());
    }

    /** The search for the first unstable state always ends, because both flanges finally yield through. */
    YieldedSection criticalState(double length) {
        double yielding = 2 * beam.flangeYield() / (beam.modulus() * beam.depth());
        double stable = 0;
        double unstable = yielding / STEPS_TO_YIELD;
        while (!buckles(unstable, length)) {
            stable = unstable;
            unstable += Math.max(yielding, unstable) / STEPS_TO_YIELD;
        }
        // Bisection is needed, because the stiffness jumps where a strip free of residual stress yields at once.
        while (unstable - stable > 1e-10 * unstable) {
            double middle = (stable + unstable) / 2;
            if (buckles(middle, length)) {
                unstable = middle;
            } else {
                stable = middle;
            }
        }
        return at(unstable);
    }
}
