package org.webpanel.analysis.internal.warnings;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.model.internal.FlatBar;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.member.PanelRow;
import org.webpanel.model.internal.text.Names;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.Result;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Panel;
import org.webpanel.solver.TransverseStiffener;

/** Warns of a transverse stiffener that is too weak to hold its line. */
public final class StiffenerWarnings {
    /** A stiffener is no support if it moves by more than this share of the web's own deflection. */
    private static final double SHARE_OF_WEB = 0.2;

    /** A movement below this share of the web's thickness bends no weld enough to matter. */
    private static final double NEGLIGIBLE = 0.05;

    /** The depth over this number is the usual limit on a stiffener's deflection. */
    private static final double SPAN_RATIO = 300;

    private static final double ASSUMED_YIELD = 355;
    private static final int INTERVALS = 40;

    private StiffenerWarnings() {}

    /** Returns the largest deflection that the load adds to the stiffener on the left or on the right, in mm. */
    public static double deflection(Result result, Edge side) {
        Panel panel = result.panel();
        double[] x = {side == Edge.LEFT ? 0 : panel.length()};
        return Arrays.stream(result.last().field(Quantity.DEFLECTION).on(x, Grid.evenly(0, panel.depth(), INTERVALS)))
                .mapToDouble(row -> Math.abs(row[0]))
                .max()
                .orElseThrow();
    }

    public static List<String> about(Result result) {
        return result.panel().transverse().stream()
                .flatMap(bar -> Stream.of(ofDeflection(result), ofInertia(result.panel(), bar)))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> ofDeflection(Result result) {
        Panel panel = result.panel();
        Edge side = deflection(result, Edge.LEFT) >= deflection(result, Edge.RIGHT) ? Edge.LEFT : Edge.RIGHT;
        double moved = deflection(result, side);
        // A stiffener is pulled by the panels on both its sides.
        PanelRow row = PanelRow.of(panel);
        int beside = row.own() + (side == Edge.LEFT ? -1 : 1);
        double web = result.last().deflection().magnitude();
        if (beside >= 0 && beside < row.bays().size()) {
            web = Math.max(
                    web,
                    NeighbourWarnings.largest(
                            result.last(), Quantity.DEFLECTION, row.bays().get(beside)));
        }
        double limit = panel.depth() / SPAN_RATIO;
        if (moved <= limit && moved <= Math.max(SHARE_OF_WEB * web, NEGLIGIBLE * panel.thickness())) {
            return Optional.empty();
        }
        return Optional.of(
                "The " + Names.key(side) + " transverse stiffener is too weak to hold its line: it deflects by "
                        + Numbers.rounded(moved, 3) + " mm, which is " + Math.round(100 * moved / web)
                        + "% of the web's deflection" + (moved > limit ? ", and more than b/300" : "")
                        + ". The results include this, but not the stiffener's own yielding. Widen it.");
    }

    private static Optional<String> ofInertia(Panel panel, TransverseStiffener bar) {
        double inertia = inertiaWithWeb(panel, bar);
        double least = leastInertia(panel.length(), panel.depth(), panel.thickness());
        return inertia >= least
                ? Optional.empty()
                : Optional.of(
                        "The transverse stiffeners are too weak to count as rigid by EN 1993-1-5, 9.3.3: with their"
                                + " strip of web they have a second moment of area of "
                                + Numbers.rounded(inertia / 1e4, 3)
                                + " cm4, and the rule asks for " + Numbers.rounded(least / 1e4, 3)
                                + " cm4. Widen them.");
    }

    /** EN 1993-1-5, 9.3.3, asks for this second moment of area. Its two expressions meet at a / b = √2. */
    static double leastInertia(double length, double depth, double thickness) {
        return Math.max(1.5 * depth * depth / (length * length), 0.75) * depth * thickness * thickness * thickness;
    }

    /** The code adds a strip of the web that reaches 15 epsilon t to each side of the bar. */
    static double inertiaWithWeb(Panel panel, TransverseStiffener stiffener) {
        double t = panel.thickness();
        double epsilon = Math.sqrt(235 / panel.material().yieldStress().orElse(ASSUMED_YIELD));
        FlatBar strip = new FlatBar(Math.min(panel.length(), 30 * epsilon * t + stiffener.thickness()), t);
        FlatBar bar = new FlatBar(stiffener.width(), stiffener.thickness());
        double arm = (stiffener.width() + t) / 2;
        double transfer = stiffener.sides() == 2 ? 2 : strip.area() / (strip.area() + bar.area());
        return strip.minorInertia() + stiffener.sides() * bar.majorInertia() + transfer * bar.area() * arm * arm;
    }
}
