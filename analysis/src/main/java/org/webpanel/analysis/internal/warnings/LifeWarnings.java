package org.webpanel.analysis.internal.warnings;

import static org.webpanel.model.internal.Numbers.brief;

import java.util.ArrayList;
import java.util.List;
import org.webpanel.model.internal.Numbers;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.internal.fatigue.Assessment;
import org.webpanel.postprocess.internal.loading.RepeatedLoad;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Panel;
import org.webpanel.solver.WeldLine;
import org.webpanel.solver.internal.plate.Plate;

/** Warns where a computed life may be longer than the real one. */
public final class LifeWarnings {

    private LifeWarnings() {}

    public static List<String> about(Result result, Assessment life) {
        Panel panel = result.panel();
        List<String> warnings = new ArrayList<>();
        life.stricterFailure()
                .ifPresent(failure ->
                        warnings.add("The verdict would differ on " + failure.curve() + ": the damage would be "
                                + Numbers.rounded(failure.damage(), 3) + ", which fails the check."));
        warnings.addAll(DoubtfulPass.about(result, life).values());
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
}
