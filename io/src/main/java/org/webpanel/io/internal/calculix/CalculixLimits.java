package org.webpanel.io.internal.calculix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.webpanel.model.internal.member.MemberRatios;
import org.webpanel.model.internal.text.Names;
import org.webpanel.postprocess.Result;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Event;
import org.webpanel.solver.InPlane;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Status;
import org.webpanel.solver.Stiffener;
import org.webpanel.solver.Support;

/** These limits say which panels a CalculiX deck cannot model, and where its results may differ from ours. */
public final class CalculixLimits {
    /** This many shells fit in a small heap, and are more than CalculiX solves in reasonable time. */
    private static final int MOST_SHELLS = 60_000;

    private CalculixLimits() {}

    /** Refuses what shells alone cannot model. It needs no result, so it can come before the analysis. */
    public static void requireWritable(Panel panel, Load load, int alongX, int alongY) {
        requireInPlaneEdges(panel, load);
        long shells = (long) Arrays.stream(RowMesh.shellsAlong(panel, alongX)).sum() * alongY;
        if (shells > MOST_SHELLS) {
            throw new InvalidInputException(
                    "neighbours",
                    "would give the web " + shells + " shells, and a deck may have " + MOST_SHELLS
                            + "; export fewer panels, or choose a coarser --mesh");
        }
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

    private static void requireInPlaneEdges(Panel panel, Load load) {
        if (panel.transverse().isPresent() && panel.edges().inPlane(Edge.TOP) != InPlane.FREE) {
            throw new InvalidInputException(
                    "edges.flanges_in_plane",
                    "cannot be exported for a girder, whose flange plates hold the web's edges; remove it");
        }
        for (Edge edge : List.of(Edge.TOP, Edge.LEFT)) {
            if (panel.edges().inPlane(edge) == InPlane.FIXED && (load.sigma() != 0 || load.tau() != 0)) {
                throw new InvalidInputException(
                        edge.isFlange() ? "edges.flanges_in_plane" : "edges.ends_in_plane",
                        "a fixed edge can be exported under pressure alone, since the deck cannot move it with a load"
                                + " in the web's plane; choose \"straight\" or \"free\", or remove that load");
            }
        }
    }

    /** Says why CalculiX may not reach the state that webpanel does. */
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
        if (result.panel().transverse().isPresent() && result.load().pressure() != 0) {
            warnings.add("In the deck, the pressure bends the flanges sideways between the stiffeners."
                    + " webpanel holds them along their whole length.");
        }
        if (result.status() != Status.CONVERGED) {
            warnings.add("webpanel's own analysis of this panel fell short. " + result.message());
        }
        return warnings;
    }
}
