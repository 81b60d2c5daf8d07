package org.webpanel.study.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.webpanel.analysis.internal.warnings.LoadingWarnings;
import org.webpanel.io.internal.casefile.CaseReader;
import org.webpanel.io.internal.casefile.ExperimentDesign;
import org.webpanel.io.internal.casefile.Factor;
import org.webpanel.model.internal.text.Names;

/** Says what a study's lives must be read with: the demand on its welds, and any doubt about a pass. */
record StudyFatigue(CaseReader study, ExperimentDesign design, Outcomes outcomes) {
    /** Returns the demand of the whole study, or nothing if no run has a verdict. */
    Optional<String> demand() {
        double[] verdicts = outcomes.column(Outcomes.Measure.FATIGUE_CRACKS);
        return IntStream.range(0, design.runs())
                .filter(run -> !Double.isNaN(verdicts[run]))
                .boxed()
                .findFirst()
                .map(run -> design.factors().stream()
                        .map(Factor::key)
                        .filter(key -> key.matches("fatigue(\\.(cycles|repeats))?"))
                        .findFirst()
                        .map(key -> "what each run's " + key + " says")
                        .orElseGet(() -> demand(run)));
    }

    /** Returns the demand of a run that has a verdict, counted from 0. */
    String demand(int run) {
        return study.with(design.settings(run)).fatigueDemand().orElseThrow();
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (LoadingWarnings.Kind kind : LoadingWarnings.Kind.values()) {
            warning(Names.key(kind), kind.summary()).ifPresent(warnings::add);
        }
        warning(
                        "fails_on_stricter_curve",
                        "a pass would be a failure on EN 90 in place of EN 100,"
                                + " or on the 2025 curve of a category below 71")
                .ifPresent(warnings::add);
        warning("fails_as_attachment", "a pass would be a failure by the girder's own stress at a stiffener, on EN 80")
                .ifPresent(warnings::add);
        warning("weak_stiffener", "the transverse stiffeners are too weak to hold their line")
                .ifPresent(warnings::add);
        return warnings;
    }

    private Optional<String> warning(String note, String clause) {
        return Optional.ofNullable(outcomes.notes.get(note)).map(runs -> "In " + runs + " of the runs " + clause + ".");
    }
}
