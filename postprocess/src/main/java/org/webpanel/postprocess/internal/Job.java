package org.webpanel.postprocess.internal;

import java.util.Optional;
import org.webpanel.postprocess.Fatigue;
import org.webpanel.postprocess.internal.fatigue.LoadBlock;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;
import org.webpanel.solver.internal.Solver;

/** All that one run needs, with the survey that the panel's shape came from if there was one. */
public record Job(
        String title, Panel panel, Load load, Analysis analysis, Optional<Fatigue> fatigue, Optional<Survey> survey) {
    public PanelResult run() {
        Optional<LoadBlock> block = fatigue.map(loading -> LoadBlock.of(loading, load));
        return new PanelResult(this, block, Solver.solve(panel, load, analysis, block.map(LoadBlock::span)));
    }

    public Job withTitle(String value) {
        return new Job(value, panel, load, analysis, fatigue, survey);
    }

    /** The survey no longer describes it. */
    public Job withPanel(Panel value) {
        return new Job(title, value, load, analysis, fatigue, Optional.empty());
    }

    public Job withLoad(Load value) {
        return new Job(title, panel, value, analysis, fatigue, survey);
    }

    public Job withAnalysis(Analysis value) {
        return new Job(title, panel, load, value, fatigue, survey);
    }

    public Job withFatigue(Optional<Fatigue> value) {
        return new Job(title, panel, load, analysis, value, survey);
    }
}
