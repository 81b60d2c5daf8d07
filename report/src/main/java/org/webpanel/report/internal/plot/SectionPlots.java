package org.webpanel.report.internal.plot;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.text.Names;
import org.webpanel.postprocess.Peak;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.State;
import org.webpanel.postprocess.Weld;
import org.webpanel.postprocess.internal.stress.AppliedStress;
import org.webpanel.postprocess.internal.stress.Sampling;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;
import org.webpanel.solver.WeldLine;

/** These plots show the stresses along lines of the last state. */
final class SectionPlots {
    private SectionPlots() {}

    static Color colour(WeldLine weld) {
        if (weld.stiffener() > 0) {
            return Style.PALETTE.get(
                    2 + (2 * weld.stiffener() - (weld.edge() == Edge.TOP ? 1 : 2)) % (Style.PALETTE.size() - 2));
        }
        return switch (weld.edge()) {
            case TOP -> Style.VERMILION;
            case BOTTOM -> Style.BLUE;
            case LEFT -> Style.GREEN;
            case RIGHT -> Style.PURPLE;
        };
    }

    static String simpleFlangesNote(Result result) {
        return result.panel().edges().support(Edge.TOP).isSimple()
                ? "Simply supported flanges carry no bending stress"
                : "";
    }

    static Figure flangeWelds(Result result, String caveat) {
        LinePlot plot = welds(result, true);
        plot.spanX(result.panel().length());
        return plot.figure(
                "Weld stress along the flanges" + (result.panel().stiffeners().isEmpty() ? "" : " and stiffeners"),
                simpleFlangesNote(result),
                caveat);
    }

    static String endsName(Panel panel) {
        return panel.transverse().isPresent() ? "the transverse stiffeners" : "the ends";
    }

    static Figure endWelds(Result result, String caveat) {
        LinePlot plot = welds(result, false);
        plot.spanX(result.panel().depth());
        return plot.figure("Weld stress along " + endsName(result.panel()), caveat);
    }

    private static LinePlot welds(Result result, boolean alongX) {
        LinePlot plot = new LinePlot(alongX ? "x (mm)" : "y (mm)", "Bending stress on the +z face (MPa)");
        Peak largest = new Peak(0, 0, 0);
        for (WeldLine line : result.panel().welds().stream()
                .filter(line -> line.isAlongX() == alongX)
                .toList()) {
            Weld weld = result.last().weld(line);
            double[] positions = Sampling.alongWeld(result.panel(), line, weld.peakBending());
            plot.curve(Names.weldName(line), colour(line), positions, weld.bending(positions));
            largest = weld.peakBending().magnitude() > largest.magnitude() ? weld.peakBending() : largest;
        }
        if (largest.value() != 0) {
            plot.marks(
                    "Peak, " + Numbers.brief(largest.magnitude()) + " MPa",
                    Color.WHITE,
                    new Ellipse2D.Double(-4, -4, 8, 8),
                    new double[] {alongX ? largest.x() : largest.y()},
                    new double[] {largest.value()});
        }
        return plot;
    }

    /** One section passes through the largest deflection, where the web sheds most stress. The other is at x = 0. */
    static Figure membrane(Result result, String caveat) {
        Panel panel = result.panel();
        State last = result.last();
        double[] y = Sampling.alongY(panel, 200);
        double section = last.deflection().value() == 0
                ? panel.length() / 2
                : last.deflection().x();
        double[][] stress = last.field(Quantity.MEMBRANE_X).on(new double[] {section}, y);
        LinePlot plot = new LinePlot("Membrane stress along x, tension positive (MPa)", "y (mm)");
        // Rounding would otherwise set the scale where the stress is zero throughout, as in a flat web in shear.
        double noise =
                1e-9 * (Math.abs(result.load().sigma()) + Math.abs(result.load().tau()));
        DoubleUnaryOperator clean = value -> Math.abs(value) < noise ? 0 : value;
        plot.curve(
                "At x = " + Numbers.brief(section) + " mm",
                Style.VERMILION,
                Arrays.stream(stress).mapToDouble(row -> row[0]).map(clean).toArray(),
                y);
        plot.curve(
                "At the left end",
                Style.BLUE,
                Arrays.stream(last.weld(Edge.LEFT).membrane(y)).map(clean).toArray(),
                y);
        Load applied = new AppliedStress(panel, result.load()).at(section);
        boolean varies = panel.transverse().isPresent() && applied.tau() != 0;
        plot.guide(
                "Beam theory" + (varies ? " at x = " + Numbers.brief(section) + " mm" : ""),
                new double[] {last.factor() * applied.stressAt(0), last.factor() * applied.stressAt(1)},
                new double[] {0, panel.depth()});
        plot.spanY(panel.depth());
        return plot.figure("Membrane stress over the depth", caveat);
    }
}
