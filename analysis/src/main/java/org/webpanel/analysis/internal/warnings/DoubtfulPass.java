package org.webpanel.analysis.internal.warnings;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.shape.InitialShape;
import org.webpanel.model.internal.text.Names;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.SnCurve;
import org.webpanel.postprocess.internal.fatigue.Assessment;
import org.webpanel.postprocess.internal.fatigue.LoadCycles;
import org.webpanel.postprocess.internal.loading.FatigueLoading;
import org.webpanel.postprocess.internal.stress.AppliedStress;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Panel;

/** Finds the reasons for which a weld may crack although it passes the check that webpanel makes. */
public final class DoubtfulPass {
    /** This is the category of a transverse attachment in EN 1993-1-9, Table 8.4, from memory. */
    private static final SnCurve ATTACHMENT = SnCurve.named("EN 80");

    /** This is that code's better curve for shear, from memory. Its cut-off lies at 1e8 cycles. */
    private static final SnCurve SHEAR = SnCurve.of(100, 5).withCutOff(100 * StrictMath.pow(2e6 / 1e8, 0.2));

    /**
     * A shape under this part of the panel's short side is a tenth of the usual tolerance, and flatter than real webs.
     */
    private static final double FLAT = 1 / 2500.0;

    /** Below this part of the buckling load, no shape within tolerance breathes much. */
    private static final double BREATHING = 0.25;

    private DoubtfulPass() {}

    /** Returns each warning under the word that a sweep's notes use for it. A weld that fails gets none. */
    public static Map<String, String> about(Result result, Assessment life) {
        Map<String, String> warnings = new LinkedHashMap<>();
        if (life.isEnough()) {
            flatWeb(result, life).ifPresent(warning -> warnings.put("flat_web", warning));
            attachment(result, life).ifPresent(warning -> warnings.put("fails_as_attachment", warning));
            shear(result, life).ifPresent(warning -> warnings.put("fails_in_shear", warning));
            Stream.of(Edge.LEFT, Edge.RIGHT)
                    .flatMap(side -> endMoment(result, side).stream())
                    .forEach(warning -> warnings.put("moment_at_end", warning));
        }
        return warnings;
    }

    private static Optional<String> flatWeb(Result result, Assessment life) {
        Panel panel = result.panel();
        double height = InitialShape.allSines(panel).stream()
                        .mapToDouble(sine -> Math.abs(sine.amplitude()))
                        .sum()
                + InitialShape.eigenmodes(panel).stream()
                        .mapToDouble(mode -> Math.abs(mode.amplitude()))
                        .sum();
        boolean breathes =
                result.bucklingModes().stream().anyMatch(mode -> life.span().magnitude() > BREATHING * mode.factor());
        return height >= FLAT * Math.min(panel.length(), panel.depth()) || !breathes
                ? Optional.empty()
                : Optional.of("The web is "
                        + (height == 0 ? "perfectly flat" : "flat within " + Numbers.rounded(height, 2) + " mm")
                        + " in this case. A real web is less flat, and may crack where this one does not. Give its"
                        + " shape under [imperfection], where a bare number is in mm.");
    }

    /** The plate model has no stress concentration from the stiffener itself, which a nominal category includes. */
    private static Optional<String> attachment(Result result, Assessment life) {
        return result.panel()
                .transverse()
                .flatMap(girder -> nominalFailure(
                        life, ATTACHMENT, new AppliedStress(result.panel(), result.load()).largestDirect()))
                .map(failure -> "The girder's own stress has a range of " + Numbers.rounded(failure.range, 3)
                        + " MPa at the ends of the transverse stiffeners. As a nominal stress on " + ATTACHMENT.name()
                        + ", the usual category of that detail, it gives a damage of "
                        + Numbers.rounded(failure.damage, 3)
                        + ", which fails. The verdict here does not replace that check.");
    }

    /** The verdict rests on the stress across each weld, and the shear along the weld has no part in it. */
    private static Optional<String> shear(Result result, Assessment life) {
        return nominalFailure(life, SHEAR, Math.abs(result.load().tau()))
                .map(failure -> "The shear stress has a range of " + Numbers.rounded(failure.range, 3)
                        + " MPa, which the verdict here does not cover. On the shear curve of EN 1993-1-9"
                        + " (100 MPa, slope 5, unconfirmed) it gives a damage of " + Numbers.rounded(failure.damage, 3)
                        + ", which fails.");
    }

    private record Failure(double range, double damage) {}

    /** Sums the damage of a stress that is in proportion to the load, and has this value at the full load. */
    private static Optional<Failure> nominalFailure(Assessment life, SnCurve curve, double stress) {
        FatigueLoading loading = life.fatigue().loading();
        double range = stress * (life.span().highest() - life.span().lowest());
        double safety = loading.safety().product();
        if (range * safety <= Math.max(curve.fatigueLimit(), curve.cutOff())) {
            return Optional.empty();
        }
        double damage = loading.repeats()
                * LoadCycles.of(life.block()).groups().stream()
                        .mapToDouble(
                                cycle -> cycle.count() * curve.damage(safety * stress * (cycle.high() - cycle.low())))
                        .sum();
        return damage <= 1 ? Optional.empty() : Optional.of(new Failure(range, damage));
    }

    /** The moment falls towards a simple support, so a moment that grows towards the girder's end suggests a slip. */
    private static Optional<String> endMoment(Result result, Edge side) {
        Panel panel = result.panel();
        if (panel.transverse().isEmpty() || !panel.neighbours(side).isEmpty()) {
            return Optional.empty();
        }
        AppliedStress applied = new AppliedStress(panel, result.load());
        double atEnd = applied.moment() + applied.shear() * panel.length() / (side == Edge.LEFT ? -2 : 2);
        return Math.abs(atEnd) <= Math.abs(applied.moment())
                ? Optional.empty()
                : Optional.of("The moment grows towards the girder's " + Names.key(side) + " end, where it is "
                        + Numbers.rounded(atEnd / 1e6, 3) + " kNm. At a simple support it would be zero. Check the"
                        + " moment and the sign of the shear, which is positive near the left support.");
    }
}
