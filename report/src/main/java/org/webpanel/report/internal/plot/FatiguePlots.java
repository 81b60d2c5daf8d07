package org.webpanel.report.internal.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.util.ShapeUtils;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.text.Names;
import org.webpanel.postprocess.Peak;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.SnCurve;
import org.webpanel.postprocess.internal.fatigue.Assessment;
import org.webpanel.postprocess.internal.fatigue.FatigueCase;
import org.webpanel.report.internal.text.CurveSources;
import org.webpanel.report.internal.text.FatigueText;
import org.webpanel.solver.WeldLine;

/** Draws where the web will crack, and when. */
public final class FatiguePlots {
    private static final Shape CRACK = ShapeUtils.createDiamond(7);
    private static final Color YELLOW = new Color(0xF0E442);

    private final Result result;
    private final Assessment life;
    private final String caveat;

    public FatiguePlots(Result result, Assessment life, String caveat) {
        this.result = result;
        this.life = life;
        this.caveat = caveat;
    }

    private String point() {
        return life.damage() > 0 ? "Likely crack" : "Largest range";
    }

    public Figure crack() {
        return crack(Quantity.DEFLECTION, point() + " (◆), on the deflection", "w (mm)");
    }

    public Figure crack(Quantity shape, String title, String scale) {
        Peak at = life.range();
        return ContourPlot.of(
                result.panel(),
                result.last().field(shape),
                new ContourPlot.Marks(new double[] {at.x()}, new double[] {at.y()}, CRACK, YELLOW),
                title,
                scale,
                "In the " + FatigueText.place(life),
                "Life: " + FatigueText.life(life),
                caveat);
    }

    /** Draws the welds along x, or else those at the ends. Each point shows the worse of its two faces. */
    public Figure ranges(boolean alongX) {
        LinePlot plot = new LinePlot(alongX ? "x (mm)" : "y (mm)", "Stress range on the worse face (MPa)");
        ToDoubleFunction<Peak> position = alongX ? Peak::x : Peak::y;
        double end = alongX ? result.panel().length() : result.panel().depth();
        for (WeldLine weld : result.panel().welds()) {
            if (weld.isAlongX() == alongX) {
                List<Peak> plus = life.along(weld, 1);
                List<Peak> minus = life.along(weld, -1);
                plot.curve(
                        Names.weldName(weld),
                        SectionPlots.colour(weld),
                        plus.stream().mapToDouble(position).toArray(),
                        IntStream.range(0, plus.size())
                                .mapToDouble(k -> Math.max(
                                        plus.get(k).value(), minus.get(k).value()))
                                .toArray());
            }
        }
        double threshold = life.fatigue().threshold() / safety();
        if (threshold > 0) {
            plot.guide("Fatigue limit", new double[] {0, end}, new double[] {threshold, threshold});
        }
        if (life.weld().isAlongX() == alongX) {
            plot.marks(
                    point() + ", " + Numbers.brief(life.range().value()) + " MPa",
                    YELLOW,
                    CRACK,
                    new double[] {position.applyAsDouble(life.range())},
                    new double[] {life.range().value()});
        }
        plot.spanX(end);
        return plot.figure(
                "Stress range along " + (alongX ? "the welds" : SectionPlots.endsName(result.panel())), caveat);
    }

    private double safety() {
        return life.fatigue().loading().safety().product();
    }

    Figure strength() {
        FatigueCase fatigue = life.fatigue();
        SnCurve curve = fatigue.curve();
        boolean varying = !fatigue.loading().isConstantAmplitude();
        double range = life.range().value();
        LinePlot plot = LinePlot.logarithmic("Cycles", true, "Stress range (MPa)", true);
        double floor = varying ? curve.cutOff() : Math.max(curve.fatigueLimit(), curve.cutOff());
        double last = Math.max(1e9, 3 * life.requiredCycles());
        double highest = Math.max(1.3 * range * safety(), curve.strength() * Math.pow(200, 1 / curve.slope()));
        double[] stresses = DoubleStream.concat(
                        DoubleStream.iterate(
                                highest,
                                stress -> stress > floor && curve.damage(stress) * last > 1,
                                stress -> stress / 1.03),
                        floor > 0 ? DoubleStream.of(floor, floor) : DoubleStream.empty())
                .toArray();
        double[] cycles =
                Arrays.stream(stresses).map(stress -> 1 / curve.damage(stress)).toArray();
        if (floor > 0) {
            cycles[cycles.length - 1] = Math.max(last, cycles[cycles.length - 1]);
        }
        plot.curve(
                FatigueText.curve(curve) + (safety() == 1 ? "" : " / " + Numbers.brief(safety())),
                Style.BLUE,
                cycles,
                Vectors.times(1 / safety(), stresses));
        if (varying && range > 0) {
            double[] counts = life.exceedances();
            int steps = counts.length - 1;
            int first = steps / 20;
            plot.curve(
                    "Cycles of this range or more",
                    Style.VERMILION,
                    Arrays.copyOfRange(counts, first, counts.length),
                    IntStream.rangeClosed(first, steps)
                            .mapToDouble(k -> range * k / steps)
                            .toArray());
            plot.marks("Largest range", YELLOW, CRACK, new double[] {counts[steps]}, new double[] {range});
        } else if (range > 1e-3 * curve.strength()) {
            plot.marks(
                    "Cycles required",
                    Color.WHITE,
                    new Ellipse2D.Double(-4, -4, 8, 8),
                    new double[] {fatigue.loading().repeats()},
                    new double[] {range});
            if (Double.isFinite(life.cycles())) {
                plot.marks("Life", YELLOW, CRACK, new double[] {life.cycles()}, new double[] {range});
            }
        }
        return plot.figure(
                "The weld on its S-N curve",
                "Life: " + FatigueText.life(life),
                CurveSources.edition(curve).orElse("")
                        + (curve.name().startsWith("JSSC") ? "; the curve's values are unconfirmed" : ""),
                caveat);
    }
}
