package org.webpanel.report.internal.plot;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jfree.chart.util.ShapeUtils;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.text.Names;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.State;
import org.webpanel.postprocess.internal.loading.LeadingStress;
import org.webpanel.report.internal.text.Descriptions;
import org.webpanel.solver.Event;
import org.webpanel.solver.Load;
import org.webpanel.solver.WeldLine;

/** These plots show the load against the deflection and the weld stress, with the events marked. */
final class PathPlots {
    /** States are added between the load steps until none is further apart than this part of the path. */
    private static final double SMOOTH = 0.03;

    private final Result result;
    private final List<State> states = new ArrayList<>();

    PathPlots(Result result) {
        this.result = result;
        double from = 0;
        for (State state : result.path()) {
            double gap = state.factor() - from;
            int parts =
                    gap == 0 ? 1 : (int) Math.ceil(gap / (SMOOTH * result.last().factor()));
            for (int k = 1; k < parts; k++) {
                states.add(result.stateAt(from + gap * k / parts));
            }
            states.add(state);
            from = state.factor();
        }
    }

    Figure deflection(String caveat) {
        ToDoubleFunction<State> deflection = state -> state.deflection().magnitude();
        LinePlot plot = new LinePlot("Largest added deflection |w| (mm)", loadLabel());
        plot.curve("Deflection", Style.BLUE, values(states, deflection), values(states, this::load));
        annotate(plot, deflection);
        return plot.figure("Load against deflection", caveat);
    }

    Figure weldStress(String caveat) {
        LinePlot plot = new LinePlot("Largest bending stress in the weld (MPa)", loadLabel());
        List<WeldLine> welds = Descriptions.shownWelds(result.panel());
        for (WeldLine weld : welds) {
            plot.curve(
                    Names.weldName(weld),
                    SectionPlots.colour(weld),
                    values(states, bending(weld)),
                    values(states, this::load));
        }
        annotate(
                plot,
                bending(Collections.max(
                        welds, Comparator.comparingDouble(weld -> bending(weld).applyAsDouble(result.last())))));
        return plot.figure("Load against weld stress", SectionPlots.simpleFlangesNote(result), caveat);
    }

    private static ToDoubleFunction<State> bending(WeldLine weld) {
        return state -> state.weld(weld).peakBending().magnitude();
    }

    /** The events are marked on one curve, and the flat panel's buckling load is drawn if the path passes it. */
    private void annotate(LinePlot plot, ToDoubleFunction<State> curve) {
        result.bucklingModes().stream()
                .limit(1)
                .filter(mode -> mode.factor() <= result.last().factor())
                .forEach(mode -> {
                    double widest = Arrays.stream(values(states, curve)).max().orElseThrow();
                    double load = mode.factor() * fullLoad();
                    plot.guide("Flat panel buckles", new double[] {0, widest}, new double[] {load, load});
                });
        for (Event.Kind kind : Event.Kind.values()) {
            List<State> at = result.events().stream()
                    .filter(event -> event.kind() == kind)
                    .map(event -> result.stateAt(event.factor()))
                    .toList();
            if (!at.isEmpty()) {
                double[] x = values(at, curve);
                double[] y = values(at, this::load);
                switch (kind) {
                    case BIFURCATION ->
                        plot.marks("Bifurcation", Color.WHITE, new Ellipse2D.Double(-6, -6, 12, 12), x, y);
                    case SNAP -> plot.marks("Snap", Style.INK, ShapeUtils.createDiamond(4.5f), x, y);
                    case FIRST_YIELD ->
                        plot.marks("First yield", new Color(0xF0E442), ShapeUtils.createUpTriangle(5), x, y);
                }
            }
        }
    }

    private static double[] values(List<State> states, ToDoubleFunction<State> measure) {
        return states.stream().mapToDouble(measure).toArray();
    }

    private double fullLoad() {
        return Math.abs(LeadingStress.valueIn(result.load()));
    }

    private double load(State state) {
        return state.factor() * fullLoad();
    }

    private String loadLabel() {
        Load load = result.load();
        String pressure = load.pressure() == 0 ? "" : ", with pressure in proportion";
        return switch (LeadingStress.of(load)) {
            case SIGMA ->
                (load.sigma() < 0 ? "Applied tension −σ (MPa)" : "Applied stress σ (MPa)")
                        + (load.tau() == 0
                                ? pressure
                                : ", with τ/σ = " + Numbers.rounded(load.tau() / load.sigma(), 3));
            case TAU -> (load.tau() < 0 ? "Applied shear −τ (MPa)" : "Applied shear τ (MPa)") + pressure;
            case PRESSURE -> "Pressure towards " + (load.pressure() < 0 ? "−z" : "+z") + " (MPa)";
        };
    }
}
