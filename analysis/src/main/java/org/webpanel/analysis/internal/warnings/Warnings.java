package org.webpanel.analysis.internal.warnings;

import static org.webpanel.model.internal.Numbers.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.text.Names;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.State;
import org.webpanel.postprocess.internal.stress.FirstYield;
import org.webpanel.postprocess.internal.stress.SampledField;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Event;
import org.webpanel.solver.Flange;
import org.webpanel.solver.InPlane;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;

/** Warns where a result is outside the range of the plate theory, and where an input looks wrong. */
public final class Warnings {
    /** The true curvature is w'' / (1 + slope²)^1.5, so at this slope the shallow theory errs by about 3%. */
    static final double SHALLOW_SLOPE = 0.15;
    /** Below this b/t, the transverse shear deformation that the theory omits exceeds a few percent. */
    private static final double THIN_PLATE = 20;

    private static final double SLENDER_FLANGE = 0.5;

    private Warnings() {}

    public static List<String> about(Result result) {
        Panel panel = result.panel();
        Load load = result.load();
        List<String> warnings = new ArrayList<>();
        NeighbourWarnings neighbours = new NeighbourWarnings(result);
        for (Event event : result.events()) {
            String when = Names.loadAt(load, event.factor());
            if (event.kind() == Event.Kind.FIRST_YIELD) {
                warnings.add("The "
                        + FirstYield.utilisation(panel, result.stateAt(event.factor()))
                                .part() + " first yields at " + when
                        + ". The analysis is elastic, so its results past that load" + " are only indicative.");
            } else if (event.kind() == Event.Kind.SNAP) {
                warnings.add("The web snaps to another shape at " + when
                        + neighbours
                                .snapping(event.factor())
                                .map(name -> ", in " + name + ", which pulls the analysed panel with it")
                                .orElse("")
                        + ". The state after it was found by descent in energy; a real, dynamic jump may end in"
                        + " another.");
            }
        }
        steepest(result.path())
                .ifPresent(slope -> warnings.add("The web's slope reaches " + Numbers.rounded(slope, 3) + ". Past "
                        + brief(SHALLOW_SLOPE)
                        + " it is no shallow plate, and the theory errs by more than the error estimate shows."));
        warnings.addAll(neighbours.all());
        warnings.addAll(StiffenerWarnings.about(result));
        warnings.addAll(aboutInputs(panel, load));
        return warnings;
    }

    /** Warns where a case that describes a girder's flanges would gain much from its stiffeners and neighbours. */
    public static List<String> aboutLonePanel(Panel panel, Load load, boolean asksForLife) {
        if (panel.transverse().isPresent()
                || Names.platedEdges(panel).size() < 2
                || !(asksForLife || load.tau() != 0)) {
            return List.of();
        }
        return List.of("This is a lone panel, so the welds at its transverse stiffeners are "
                + (panel.edges().support(Edge.LEFT).isSimple() ? "not judged" : "judged only as clamped edges")
                + (load.tau() == 0 ? "" : ", and the shear does not change the moment along it")
                + ". In a girder those welds may crack first. Add [transverse], and remove any edges.ends.");
    }

    /** Returns the greatest slope of these states if it is too steep for the theory. */
    public static OptionalDouble steepest(List<State> states) {
        return states.stream()
                .map(state -> state.field(Quantity.SLOPE))
                .filter(slope -> SampledField.mayReach(slope, SHALLOW_SLOPE))
                .mapToDouble(slope -> slope.peak().value())
                .filter(slope -> slope > SHALLOW_SLOPE)
                .max();
    }

    public static List<String> aboutInputs(Panel panel, Load load) {
        List<String> warnings = new ArrayList<>();
        double slenderness = Math.min(panel.length(), panel.depth()) / panel.thickness();
        if (slenderness < THIN_PLATE) {
            warnings.add("The short side is only " + brief(slenderness) + " times the thickness. Below "
                    + brief(THIN_PLATE) + " it is no thin plate, and the theory omits its shear deformation.");
        }
        double modulus = panel.material().youngsModulus();
        if (modulus < 1e3 || modulus > 1e6) {
            warnings.add("E = " + brief(modulus)
                    + " MPa is far from any metal's. A bare number is in MPa; write a unit, as in" + " \"206 GPa\".");
        }
        if (panel.edges().inPlane(Edge.TOP) == InPlane.STRAIGHT && load.sigma() != 0 && load.psi() != 1) {
            warnings.add(
                    "Flanges held straight in plane resist the girder's curvature, so even a flat web's stresses differ"
                            + " from beam theory. For a girder in bending, leave flanges_in_plane free.");
        }
        if (panel.transverse().isEmpty()) {
            // The girder model has the loss of torsional stiffness in it.
            warnings.addAll(aboutOutstands(panel, load));
        }
        return warnings;
    }

    /** Compression reduces an outstand's torsional stiffness, to zero at the stress G (thickness / outstand)². */
    private static List<String> aboutOutstands(Panel panel, Load load) {
        List<String> warnings = new ArrayList<>();
        double shearModulus =
                panel.material().youngsModulus() / (2 * (1 + panel.material().poissonRatio()));
        for (Edge edge : Names.platedEdges(panel)) {
            Flange flange = panel.flange(edge).orElseThrow();
            double ratio = 2 * flange.thickness() / flange.width();
            double share = -load.stressAt(edge == Edge.TOP ? 1 : 0) / (shearModulus * ratio * ratio);
            if (share > SLENDER_FLANGE) {
                warnings.add("The " + Names.key(edge) + " flange is at " + Numbers.rounded(share, 2)
                        + " of the stress at which it would buckle by twisting."
                        + " The model leaves that out, so the flange restrains the web less than is shown.");
            }
        }
        return warnings;
    }
}
