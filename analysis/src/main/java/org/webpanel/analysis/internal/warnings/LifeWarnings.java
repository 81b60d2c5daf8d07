package org.webpanel.analysis.internal.warnings;

import static org.webpanel.model.internal.Numbers.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.webpanel.model.internal.Numbers;
import org.webpanel.postprocess.SnCurve;
import org.webpanel.postprocess.internal.fatigue.Assessment;
import org.webpanel.postprocess.internal.fatigue.LoadCycles;
import org.webpanel.postprocess.internal.loading.FatigueLoading;
import org.webpanel.postprocess.internal.loading.RepeatedLoad;
import org.webpanel.postprocess.internal.stress.AppliedStress;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;
import org.webpanel.solver.WeldLine;
import org.webpanel.solver.internal.plate.Plate;

/** Warns where a computed life may be longer than the real one. */
public final class LifeWarnings {
    /** This is the category of a transverse attachment in EN 1993-1-9, Table 8.4, as it is recalled. */
    private static final String ATTACHMENT = "EN 80";

    private LifeWarnings() {}

    public static List<String> about(Panel panel, Load load, Assessment life) {
        List<String> warnings = new ArrayList<>();
        life.stricterFailure()
                .ifPresent(failure ->
                        warnings.add("The verdict would differ on " + failure.curve() + ": the damage would be "
                                + Numbers.rounded(failure.damage(), 3) + ", which fails the check."));
        aboutAttachment(panel, load, life).ifPresent(warnings::add);
        if (life.snapsRepeatedly()) {
            warnings.add("The web snaps within the fatigue cycle, and snaps back on"
                    + " unloading. The range follows both ways, but leaves out"
                    + " the overshoot of a real, dynamic jump, so the life may be shorter.");
        } else if (life.snaps()) {
            warnings.add("The web snaps within the first fatigue cycle, and does not snap back on"
                    + " unloading. The range is that of the later cycles."
                    + " A web that did return to its first shape would see up to "
                    + brief(life.rangeOverAllBranches()) + " MPa.");
        }
        if (life.snaps()
                && life.fatigue().loading().load() instanceof RepeatedLoad.Spectrum spectrum
                && spectrum.counts().length > 1) {
            warnings.add("The shape of a web that snaps depends on the order of the cycles, which a spectrum does not"
                    + " keep. Each cycle is taken in the worst shape that it can have, but a snap between two"
                    + " different cycles is not counted. Give the history if you have it.");
        }
        if (life.bifurcates()) {
            warnings.add("The fatigue cycle passes a bifurcation, and the web is taken to go"
                    + " to the same side each time. If it alternates, the"
                    + " range may be twice as large. Give it the imperfection that a real web has.");
        }
        if (life.isPastYield()) {
            warnings.add("The steel yields during the fatigue cycle, so the life is only indicative.");
        }
        if (Plate.of(panel).isPinned(WeldLine.of(Edge.TOP))) {
            warnings.add("Simply supported flanges put no bending stress in their welds, so"
                    + " this life says nothing of cracks along them."
                    + " Give the flange plates, or clamp the flanges.");
        }
        return warnings;
    }

    /**
     * The plate model has no stress concentration from the stiffener itself. So where the direct stress leads, a weld
     * may pass here and still fail the code's check of a transverse attachment by its nominal stress.
     */
    public static Optional<String> aboutAttachment(Panel panel, Load load, Assessment life) {
        if (panel.transverse().isEmpty() || !life.isEnough()) {
            return Optional.empty();
        }
        SnCurve curve = SnCurve.named(ATTACHMENT);
        FatigueLoading loading = life.fatigue().loading();
        double direct = new AppliedStress(panel, load).largestDirect();
        double range = direct * (life.span().highest() - life.span().lowest());
        double safety = loading.safety().product();
        if (range * safety <= curve.fatigueLimit()) {
            return Optional.empty();
        }
        double damage = loading.repeats()
                * LoadCycles.of(life.block()).groups().stream()
                        .mapToDouble(
                                cycle -> cycle.count() * curve.damage(safety * direct * (cycle.high() - cycle.low())))
                        .sum();
        return damage <= 1
                ? Optional.empty()
                : Optional.of("The girder's own stress has a range of " + Numbers.rounded(range, 3)
                        + " MPa at the ends of the transverse stiffeners. As a nominal stress on " + ATTACHMENT
                        + ", the usual category of that detail, it gives a damage of " + Numbers.rounded(damage, 3)
                        + ", which fails. The verdict here does not replace that check.");
    }
}
