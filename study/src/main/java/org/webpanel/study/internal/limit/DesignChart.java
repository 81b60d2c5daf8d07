package org.webpanel.study.internal.limit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.webpanel.analysis.internal.limit.LoadLimit;
import org.webpanel.analysis.internal.run.Job;
import org.webpanel.analysis.internal.run.Workers;
import org.webpanel.io.internal.casefile.CaseReader;
import org.webpanel.io.internal.export.CsvText;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.text.Names;
import org.webpanel.postprocess.Life;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.internal.fatigue.CodeLimits;
import org.webpanel.postprocess.internal.fatigue.FatigueCase;
import org.webpanel.postprocess.internal.fatigue.LoadBlock;
import org.webpanel.postprocess.internal.loading.LeadingStress;
import org.webpanel.report.internal.plot.Figure;
import org.webpanel.report.internal.plot.LinePlot;
import org.webpanel.report.internal.text.FatigueText;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.internal.FactorisationCache;
import org.webpanel.solver.internal.plate.Plate;
import org.webpanel.solver.internal.state.LoadRange;
import org.webpanel.study.internal.sweep.Sweep;

/**
 * The chart gives the allowed stress against the web's slenderness, for several aspect ratios. The depth is fixed, and
 * the thickness varies.
 */
public final class DesignChart {
    /** If a case gives no yield stress, the chart ends at this stress in MPa. */
    private static final double ASSUMED_YIELD = 460;

    /**
     * One point of the chart.
     *
     * @param status an outcome of the search, or {@code failed}
     * @param stress the peak sigma of the cycle at the limit, or whichever stress leads; NaN if there is none
     * @param codeStress the same by EN 1993-2's breathing rule
     */
    public record Point(
            double aspect,
            double slenderness,
            String status,
            double stress,
            double codeStress,
            boolean pastYield,
            String message) {
        public boolean isKnown() {
            return !Double.isNaN(stress);
        }
    }

    private final Job base;
    private final double[] aspects;
    private final double[] slendernesses;
    private final List<Point> points;

    /** The case is read again for each point, so that a value in units of t or a follows them. */
    public DesignChart(
            CaseReader reader, double[] aspects, double[] slendernesses, int threads, Sweep.Listener listener) {
        base = reader.job();
        this.aspects = Arrays.stream(aspects).sorted().distinct().toArray();
        this.slendernesses = Arrays.stream(slendernesses).sorted().distinct().toArray();
        CaseReader portable = reader.withSurveysAsModes();
        int count = this.aspects.length * this.slendernesses.length;
        AtomicInteger done = new AtomicInteger();
        listener.progress(0, count);
        points = Workers.map(count, threads, (k, cache) -> {
            Point point = point(
                    portable,
                    this.aspects[k / this.slendernesses.length],
                    this.slendernesses[k % this.slendernesses.length],
                    cache);
            synchronized (done) {
                listener.progress(done.incrementAndGet(), count);
            }
            return point;
        });
    }

    /** Returns the applied stress at which the search ends. */
    double ceiling() {
        return base.panel().material().yieldStress().orElse(ASSUMED_YIELD);
    }

    private Point point(CaseReader reader, double aspect, double slenderness, FactorisationCache cache) {
        double depth = base.panel().depth();
        try {
            Job job = reader.with(List.of(
                            "panel.depth=" + depth,
                            "panel.length=" + aspect * depth,
                            "panel.thickness=" + depth / slenderness))
                    .job();
            LoadLimit limit = LoadLimit.find(job, ceiling(), cache);
            LoadRange span =
                    LoadBlock.of(job.fatigue().orElseThrow(), job.load()).span();
            double peak = span.magnitude() * Math.abs(LeadingStress.valueIn(job.load()));
            return new Point(
                    aspect,
                    slenderness,
                    Names.key(limit.outcome()),
                    limit.outcome() == LoadLimit.Outcome.NOT_FOUND ? Double.NaN : limit.factor() * peak,
                    job.load().pressure() == 0
                            ? peak * CodeLimits.BREATHING / CodeLimits.breathing(job.panel(), job.load(), span)
                            : Double.NaN,
                    limit.result()
                            .flatMap(Result::life)
                            .filter(Life::isPastYield)
                            .isPresent(),
                    limit.message());
        } catch (InvalidInputException e) {
            return new Point(
                    aspect, slenderness, "failed", Double.NaN, Double.NaN, false, e.key() + ": " + e.problem());
        }
    }

    /** Names what the table's values are. */
    public String quantity() {
        return "Allowed peak " + (LeadingStress.of(base.load()) == LeadingStress.PRESSURE ? "pressure" : "stress");
    }

    public List<Point> points() {
        return points;
    }

    String table() {
        return points.stream()
                .map(point -> CsvText.row(List.of(
                        Numbers.exact(point.aspect),
                        Numbers.exact(point.slenderness),
                        point.status,
                        point.isKnown() ? Numbers.rounded(point.stress, 5) : "",
                        Double.isFinite(point.codeStress) ? Numbers.rounded(point.codeStress, 5) : "",
                        point.pastYield ? "1" : "0",
                        point.message)))
                .collect(Collectors.joining(
                        "\n",
                        "aspect,slenderness,status,allowed_stress,en_breathing_stress,past_yield,message\n",
                        "\n"));
    }

    /** Returns a header, and then a row for each slenderness. */
    public List<List<String>> rows() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        Stream.of("b/t"), Arrays.stream(aspects).mapToObj(aspect -> "a/b = " + Numbers.brief(aspect)))
                .toList());
        for (double slenderness : slendernesses) {
            rows.add(Stream.concat(
                            Stream.of(Numbers.brief(slenderness)),
                            points.stream()
                                    .filter(point -> point.slenderness == slenderness)
                                    .map(point -> !point.isKnown()
                                            ? "not found"
                                            : (point.status.equals("converged") ? "" : "> ")
                                                    + Numbers.rounded(point.stress, 3)
                                                    + (point.pastYield ? " (yields)" : "")))
                    .toList());
        }
        return rows;
    }

    private double[] of(double aspect, ToDoubleFunction<Point> value) {
        return points.stream()
                .filter(point -> point.aspect == aspect)
                .mapToDouble(value)
                .toArray();
    }

    Figure figure() {
        FatigueCase fatigue = base.fatigue().orElseThrow();
        String symbol = switch (LeadingStress.of(base.load())) {
            case SIGMA -> "stress σ";
            case TAU -> "shear τ";
            case PRESSURE -> "pressure";
        };
        LinePlot plot = LinePlot.fitted("Web slenderness b/t", "Allowed peak " + symbol + " (MPa)");
        for (double aspect : aspects) {
            plot.dottedCurve("a/b = " + Numbers.brief(aspect), slendernesses, of(aspect, Point::stress));
        }
        double top = 1.05
                * points.stream()
                        .mapToDouble(Point::stress)
                        .filter(stress -> stress > 0)
                        .max()
                        .orElse(ceiling());
        plot.spanY(top);
        return plot.figure(
                "Design chart for web breathing",
                FatigueText.loading(fatigue).replace(" x load", " × peak"),
                (base.load().pressure() == 0 ? addCodes(plot, fatigue, top) : "No code's rule applies under pressure.")
                        + " The search ends at " + Numbers.brief(ceiling()) + " MPa.");
    }

    /** Draws the codes' rules, and returns the note that goes with them. */
    private String addCodes(LinePlot plot, FatigueCase fatigue, double top) {
        // The code's rule depends on a/b only through the shear, and the longest panel's is the strictest.
        double longest = aspects[aspects.length - 1];
        plot.reference(
                "EN 1993-2 breathing" + (base.load().tau() == 0 ? "" : ", a/b = " + Numbers.brief(longest)),
                slendernesses,
                of(longest, point -> Math.min(10 * top, point.codeStress)));
        double[] levels = Plate.of(base.panel()).levels();
        double deepest = Plate.of(base.panel()).deepestSubPanel();
        double span = CodeLimits.spanMetres(fatigue);
        String mark = levels.length > 2 ? "*" : "";
        plot.limit("EN road" + mark, CodeLimits.roadSlenderness(span) / deepest);
        plot.limit("EN rail" + mark, CodeLimits.railSlenderness(span) / deepest);
        base.panel()
                .material()
                .yieldStress()
                .ifPresent(stress ->
                        plot.limit("Former AASHTO*", CodeLimits.formerAashtoSlenderness(stress, levels.length > 2)));
        if (levels.length == 2) {
            plot.limit("AASHTO LRFD", CodeLimits.AASHTO_SLENDERNESS);
        }
        return "* Unconfirmed. EN slenderness for a span of " + Numbers.brief(span) + " m.";
    }
}
