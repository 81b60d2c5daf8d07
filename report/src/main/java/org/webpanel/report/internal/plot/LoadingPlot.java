package org.webpanel.report.internal.plot;

import java.awt.Color;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.util.ShapeUtils;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.model.internal.Numbers;
import org.webpanel.postprocess.internal.fatigue.FatigueCase;
import org.webpanel.postprocess.internal.fatigue.LoadBlock;
import org.webpanel.postprocess.internal.fatigue.LoadCycles;
import org.webpanel.postprocess.internal.loading.Calibration;
import org.webpanel.postprocess.internal.loading.LeadingStress;
import org.webpanel.postprocess.internal.loading.Outline;
import org.webpanel.postprocess.internal.loading.RepeatedLoad;
import org.webpanel.report.internal.text.FatigueText;
import org.webpanel.solver.Load;

/** Draws a history or a spectrum as the panel receives it, so that a wrong sign, zero or unit shows at a glance. */
final class LoadingPlot {
    private final FatigueCase fatigue;
    private final LoadBlock block;
    private final String axis;
    private final String note;

    private LoadingPlot(FatigueCase fatigue, Load load) {
        this.fatigue = fatigue;
        block = LoadBlock.of(fatigue, load);
        note = "Read as " + FatigueText.calibration(fatigue, load);
        axis = switch (LeadingStress.of(load)) {
            case SIGMA -> "Compression σ at the top flange (MPa)";
            case TAU -> "Shear τ (MPa)";
            case PRESSURE -> "Pressure towards +z (MPa)";
        };
    }

    static Figure of(FatigueCase fatigue, Load load) {
        LoadingPlot plot = new LoadingPlot(fatigue, load);
        return fatigue.loading().load() instanceof RepeatedLoad.History history
                ? plot.history(history.outline())
                : plot.spectrum();
    }

    private Figure history(Outline outline) {
        Calibration calibration = fatigue.loading().calibration();
        int points = 2 * outline.firstSample().length;
        double[] x = IntStream.range(0, points)
                .mapToDouble(k -> (double) outline.firstSample()[k / 2])
                .toArray();
        double[] y = IntStream.range(0, points)
                .mapToDouble(k -> calibration.stress((k % 2 == 0 ? outline.least() : outline.greatest())[k / 2]))
                .toArray();
        LinePlot plot = new LinePlot("Sample", axis);
        plot.trace("History", x, y);
        levels(plot, x[0], Math.max(2, x[points - 1]));
        Comparator<Integer> byStress = Comparator.comparingDouble(k -> y[k]);
        int greatest = IntStream.range(0, points).boxed().max(byStress).orElseThrow();
        int least = IntStream.range(0, points).boxed().min(byStress).orElseThrow();
        plot.marks(
                "Greatest, " + Numbers.brief(y[greatest]) + " MPa",
                Style.VERMILION,
                ShapeUtils.createUpTriangle(5),
                new double[] {x[greatest]},
                new double[] {y[greatest]});
        plot.marks(
                "Least, " + Numbers.brief(y[least]) + " MPa",
                Color.WHITE,
                ShapeUtils.createDownTriangle(5),
                new double[] {x[least]},
                new double[] {y[least]});
        return plot.figure("The load history", note);
    }

    /** Each group of cycles is a step, as wide as its count, with the largest ranges first. */
    private Figure spectrum() {
        List<LoadCycles.Group> groups = LoadCycles.of(block).groups().stream()
                .sorted(Comparator.comparingDouble(group -> group.low() - group.high()))
                .toList();
        double[] sums = groups.stream().mapToDouble(LoadCycles.Group::count).toArray();
        for (int k = 1; k < sums.length; k++) {
            sums[k] += sums[k - 1];
        }
        double[] x = IntStream.range(0, 2 * sums.length)
                .mapToDouble(k -> k == 0 ? sums[0] / 10 : sums[(k - 1) / 2])
                .toArray();
        double[] peaks = groups.stream()
                .flatMapToDouble(group -> DoubleStream.of(group.high(), group.high()))
                .toArray();
        double[] valleys = groups.stream()
                .flatMapToDouble(group -> DoubleStream.of(group.low(), group.low()))
                .toArray();
        LinePlot plot = LinePlot.logarithmic("Cycles in one pass, largest ranges first", true, axis, false);
        plot.curve("Peaks", Style.VERMILION, x, Vectors.times(block.unit(), peaks));
        plot.curve("Valleys", Style.BLUE, x, Vectors.times(block.unit(), valleys));
        levels(plot, x[0], x[x.length - 1]);
        DoubleSummaryStatistics stresses = block.stresses();
        return plot.figure(
                "The load spectrum",
                note,
                "Least " + Numbers.brief(stresses.getMin()) + " MPa, greatest " + Numbers.brief(stresses.getMax())
                        + " MPa");
    }

    private void levels(LinePlot plot, double from, double to) {
        double[] ends = {from, to};
        plot.padBelowZero();
        plot.guide("[load], " + Numbers.brief(block.unit()) + " MPa", ends, new double[] {block.unit(), block.unit()});
        fatigue.loading()
                .calibration()
                .permanent()
                .ifPresent(stress -> plot.reference(
                        "Permanent, " + Numbers.brief(stress) + " MPa", ends, new double[] {stress, stress}));
    }
}
