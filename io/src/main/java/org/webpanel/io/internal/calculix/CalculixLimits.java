package org.webpanel.io.internal.calculix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.webpanel.model.internal.member.MemberRatios;
import org.webpanel.model.internal.text.Names;
import org.webpanel.postprocess.Result;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Event;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Status;
import org.webpanel.solver.Stiffener;
import org.webpanel.solver.Support;

/** These limits say which panels a CalculiX deck cannot model, and where its results may differ from ours. */
public final class CalculixLimits {
    private CalculixLimits() {}

    /** Refuses what shells alone cannot model. It needs no result, so it can come before the analysis. */
    public static void requireWritable(Panel panel) {
        for (Edge edge : List.of(Edge.TOP, Edge.BOTTOM)) {
            Support support = panel.edges().support(edge);
            Optional<Double> own = panel.flange(edge)
                    .map(flange -> MemberRatios.of(flange, panel).chi());
            if (!support.isClamped() && support.chi() != own.orElse(0.0)) {
                throw new InvalidInputException(
                        "edges.flanges",
                        own.isPresent()
                                ? "cannot be exported beside a flange plate, which has a torsion"
                                        + " of its own; remove it, or make it \"clamped\""
                                : "a torsional restraint chi cannot be exported; give the flange plates, or"
                                        + " export \"clamped\" and \"simple\", which bound it");
            }
        }
        if (panel.residualCompression() > 0) {
            throw new InvalidInputException(
                    "residual.compression",
                    "cannot be exported, since shells would deflect under it before any load; set it to 0");
        }
        MemberPlate.of(panel);
    }

    /** Why CalculiX may not reach the state that webpanel does. */
    public static List<String> warnings(Result result) {
        List<String> warnings = new ArrayList<>();
        result.events().stream()
                .filter(event -> event.kind() != Event.Kind.FIRST_YIELD)
                .findFirst()
                .ifPresent(event -> warnings.add("The panel meets a " + Names.words(event.kind()) + " at "
                        + Names.loadAt(result.load(), event.factor())
                        + ". CalculiX does not check stability, so past that load it"
                        + " may stop, or stay on an unstable branch."
                        + " To compare, lower the load or add an imperfection with no symmetry."));
        if (result.panel().stiffeners().stream().anyMatch(Stiffener.Ratios.class::isInstance)) {
            warnings.add("A stiffener given by ratios is written as the flat bar on both sides that"
                    + " has its gamma and delta. That bar has a torsional"
                    + " stiffness of its own, whatever chi is. For a close"
                    + " comparison, give its width, thickness and sides.");
        }
        if (result.status() != Status.CONVERGED) {
            warnings.add("webpanel's own analysis of this panel fell short. " + result.message());
        }
        return warnings;
    }
}
