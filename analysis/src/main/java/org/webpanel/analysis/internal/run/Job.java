package org.webpanel.analysis.internal.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.webpanel.analysis.internal.warnings.LoadingWarnings;
import org.webpanel.model.internal.survey.Survey;
import org.webpanel.postprocess.internal.fatigue.FatigueCase;
import org.webpanel.postprocess.internal.fatigue.LoadBlock;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;
import org.webpanel.solver.ProgressMonitor;
import org.webpanel.solver.internal.FactorisationCache;
import org.webpanel.solver.internal.Problem;
import org.webpanel.solver.internal.Solver;
import org.webpanel.solver.internal.state.LoadRange;
import org.webpanel.solver.internal.state.UnsolvableLoadException;

/**
 * A job holds all that one run needs.
 *
 * @param survey the survey that the analysed panel's shape came from, if there was one
 * @param inputWarnings what was doubtful in the case file's load and in the surveys of the neighbours
 */
public record Job(
        String title,
        Panel panel,
        Load load,
        Analysis analysis,
        Optional<FatigueCase> fatigue,
        Optional<Survey> survey,
        List<String> inputWarnings) {
    /** Makes a job with no title and the default settings. */
    public static Job of(Panel panel, Load load) {
        return new Job("", panel, load, Analysis.defaults(), Optional.empty(), Optional.empty(), List.of());
    }

    public PanelResult run() {
        return run(new FactorisationCache());
    }

    public PanelResult run(FactorisationCache cache) {
        return run(cache, ProgressMonitor.NONE);
    }

    public PanelResult run(FactorisationCache cache, ProgressMonitor monitor) {
        try {
            return solve(LoadBlock::span, cache, monitor);
        } catch (UnsolvableLoadException e) {
            throw e.isInRange()
                    ? new InvalidInputException("fatigue", "has a load " + e.getMessage())
                    : new InvalidInputException("load.sigma", "is " + e.getMessage());
        }
    }

    /**
     * Runs the analysis, and also finds the weld stresses for every smaller multiple of the load cycle.
     *
     * @throws UnsolvableLoadException if a load is beyond the method
     */
    public PanelResult runFromZero(FactorisationCache cache) {
        return solve(block -> block.span().fromZero(), cache, ProgressMonitor.NONE);
    }

    private PanelResult solve(Function<LoadBlock, LoadRange> range, FactorisationCache cache, ProgressMonitor monitor) {
        Problem problem = new Problem(panel, load, analysis);
        Optional<LoadBlock> block = fatigue.map(loading -> LoadBlock.of(loading, load));
        return new PanelResult(
                this,
                block,
                Solver.solve(problem, block.map(range).map(loads -> StressRanges.of(problem, loads)), cache, monitor));
    }

    public Map<LoadingWarnings.Kind, String> loadingWarnings() {
        return fatigue.map(loading -> LoadingWarnings.about(loading, panel, load))
                .orElse(Map.of());
    }

    /** Multiplies the load by a positive factor, and with it any history or spectrum and its permanent stress. */
    public Job times(double factor) {
        return withLoad(load.times(factor)).withFatigue(fatigue.map(loading -> loading.times(factor)));
    }

    public Job withTitle(String value) {
        return new Job(value, panel, load, analysis, fatigue, survey, inputWarnings);
    }

    /** Replaces the panel and drops the survey, which describes only the former panel. */
    public Job withPanel(Panel value) {
        return new Job(title, value, load, analysis, fatigue, Optional.empty(), inputWarnings);
    }

    public Job withLoad(Load value) {
        return new Job(title, panel, value, analysis, fatigue, survey, inputWarnings);
    }

    public Job withAnalysis(Analysis value) {
        return new Job(title, panel, load, value, fatigue, survey, inputWarnings);
    }

    public Job withFatigue(Optional<FatigueCase> value) {
        return new Job(title, panel, load, analysis, value, survey, inputWarnings);
    }
}
