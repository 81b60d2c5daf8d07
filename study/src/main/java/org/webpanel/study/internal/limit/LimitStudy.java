package org.webpanel.study.internal.limit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.webpanel.analysis.internal.limit.LoadLimit;
import org.webpanel.analysis.internal.limit.WorstShape;
import org.webpanel.analysis.internal.run.Job;
import org.webpanel.analysis.internal.run.PanelResult;
import org.webpanel.analysis.internal.warnings.LoadingWarnings;
import org.webpanel.analysis.internal.warnings.Warnings;
import org.webpanel.io.internal.casefile.CaseReader;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.text.Names;
import org.webpanel.postprocess.internal.fatigue.Assessment;
import org.webpanel.report.internal.text.Descriptions;
import org.webpanel.report.internal.text.FatigueText;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Material;
import org.webpanel.solver.Method;
import org.webpanel.solver.internal.FactorisationCache;
import org.webpanel.study.internal.sweep.Sweep;

/** Finds the load limit for the {@code limit} command, and the worst shape and the chart if they were asked for. */
public final class LimitStudy {
    /** The search ends at this multiple of the yield stress, or at this strain. Both are far beyond practical loads. */
    private static final double TIMES_YIELD = 3;

    private static final double STRAIN = 0.005;

    /** This case has the worst shape in place of its own, if that shape was sought. */
    final CaseReader reader;

    final Job job;
    final Optional<WorstShape> worst;
    final LoadLimit limit;
    Optional<DesignChart> chart = Optional.empty();

    /** Takes the flatness tolerance as a length in any of a case's units, or empty text to keep the case's shape. */
    public LimitStudy(CaseReader given, String tolerance, Optional<Analysis.Divisions> modes, int threads) {
        Job own = given.job();
        try {
            if (own.fatigue().isEmpty()) {
                throw new InvalidInputException(
                        "fatigue", "is missing, so there is no check to meet; add [fatigue] with ratio = 0.4");
            }
            worst = tolerance.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new WorstShape(
                            own,
                            height(given, tolerance, own),
                            modes.orElse(WorstShape.usualModes(own.panel())),
                            threads));
            reader = worst.map(shape -> given.withShape(shape.result().panel())).orElse(given);
            job = reader.job();
            Material material = job.panel().material();
            limit = LoadLimit.find(
                    job,
                    material.yieldStress().isPresent()
                            ? TIMES_YIELD * material.yieldStress().getAsDouble()
                            : STRAIN * material.youngsModulus(),
                    new FactorisationCache());
        } catch (InvalidInputException e) {
            throw given.locate(e);
        }
    }

    private static double height(CaseReader reader, String tolerance, Job job) {
        double height = reader.length("--worst", tolerance);
        double most = Math.min(job.panel().length(), job.panel().depth()) / 25;
        if (!(height >= 1e-4 * job.panel().thickness() && height <= most)) {
            throw new InvalidInputException(
                    "--worst",
                    "must be a height above zero and at most " + Numbers.brief(most) + " mm, as in \"0.004 b\", but is "
                            + Numbers.brief(height) + " mm");
        }
        if (job.analysis().method() != Method.FINITE_ELEMENT) {
            throw new InvalidInputException("analysis.method", "must be \"finite-element\" to seek the worst shape");
        }
        return height;
    }

    public void drawChart(double[] aspects, double[] slendernesses, int threads, Sweep.Listener listener) {
        chart = Optional.of(new DesignChart(reader, aspects, slendernesses, threads, listener));
    }

    public Optional<DesignChart> chart() {
        return chart;
    }

    public String title() {
        return job.title().isBlank() ? "Load limit" : job.title();
    }

    /** Tells whether every answer that was sought was found. */
    public boolean isComplete() {
        return limit.outcome() != LoadLimit.Outcome.NOT_FOUND
                && chart.stream().flatMap(map -> map.points().stream()).allMatch(DesignChart.Point::isKnown);
    }

    /** A pass is in doubt if the loading looks wrong, or if the stiffeners fail by their nominal stress. */
    boolean isDoubtful() {
        return !job.loadingWarnings().isEmpty()
                || limit.result()
                        .filter(result -> result.notes().contains("fails_as_attachment"))
                        .isPresent();
    }

    public String verdict() {
        return limit.result()
                .map(result -> "The welds meet the fatigue check up to "
                        + Names.loadAt(job.load(), limit.factor())
                        + (result.life().orElseThrow().isPastYield() ? "; PAST YIELD, so only indicative." : "."))
                .orElse(limit.message());
    }

    private static String outcome(PanelResult result) {
        Assessment life = result.assessment().orElseThrow();
        return "range " + Numbers.brief(life.range().value()) + " MPa, life " + FatigueText.life(life);
    }

    public List<Descriptions.Line> findings() {
        List<Descriptions.Line> lines =
                new ArrayList<>(FatigueText.inputs(job.fatigue().orElseThrow(), job.load()));
        double permanent = job.fatigue().orElseThrow().loading().calibration().offset();
        if (permanent != 0 && limit.result().isPresent()) {
            lines.add(new Descriptions.Line(
                    "Permanent",
                    "the factor multiplies it too, so it is " + Numbers.brief(limit.factor() * permanent)
                            + " MPa at the limit"));
        }
        worst.ifPresent(shape -> {
            lines.add(new Descriptions.Line("Worst shape", outcome(shape.result()) + ", at [load]"));
            lines.add(new Descriptions.Line(
                    "Worst mode",
                    outcome(shape.single()) + ", for "
                            + Names.part(shape.single().panel().imperfections().get(0))));
            lines.add(new Descriptions.Line(
                    "Searched",
                    "m up to " + shape.modes().alongX() + " and n up to "
                            + shape.modes().alongY() + " within " + Numbers.brief(shape.height()) + " mm, in "
                            + shape.analyses() + " analyses; finer ripples may be worse"
                            + (job.panel().transverse().isPresent() ? "; the neighbours keep their shapes" : "")));
        });
        limit.result().ifPresent(result -> {
            Assessment life = result.assessment().orElseThrow();
            lines.add(new Descriptions.Line("At the limit", FatigueText.place(life) + "; " + outcome(result)));
            if (job.panel().transverse().isPresent()) {
                lines.add(new Descriptions.Line("Forces", Descriptions.forces(result) + ", at the limit"));
            }
            lines.add(new Descriptions.Line("Status", Descriptions.status(result)));
        });
        return lines;
    }

    public List<String> warnings() {
        // The loading's warnings hold even if no limit was found, and they quote the case's own stresses.
        List<String> warnings = new ArrayList<>(
                job.fatigue().orElseThrow().loading().calibration().warnings());
        warnings.addAll(job.loadingWarnings().values());
        warnings.addAll(job.inputWarnings());
        warnings.addAll(Warnings.aboutLonePanel(job.panel(), job.load(), true));
        limit.result().ifPresent(result -> {
            List<String> others = new ArrayList<>(result.warnings());
            others.removeAll(warnings);
            others.removeAll(LoadingWarnings.about(result.fatigue().orElseThrow(), result.panel(), result.load())
                    .values());
            warnings.addAll(others);
        });
        worst.ifPresent(shape -> {
            if (shape.unsolved() > 0) {
                warnings.add(
                        shape.unsolved() + " of the shapes that were tried gave no verdict, and were passed over.");
            }
            if (limit.result().isPresent() && Math.abs(limit.factor() - 1) > 0.25) {
                warnings.add("The worst shape was sought at [load], and the limit is far from it. Another shape may be"
                        + " worse there: repeat the search with the load set to the limit.");
            }
        });
        chart.stream()
                .flatMap(map -> map.points().stream())
                .filter(point -> !point.isKnown())
                .forEach(point -> warnings.add("The chart has no point at a/b = " + Numbers.brief(point.aspect())
                        + ", b/t = " + Numbers.brief(point.slenderness()) + ". " + point.message()));
        return warnings;
    }
}
