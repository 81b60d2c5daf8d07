package org.webpanel.study.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.study.internal.CaseReader;
import org.webpanel.study.internal.Factor;
import org.webpanel.study.internal.Plan;

/** Says what a study's lives must be read with: the demand on its welds, and any doubt about a pass. */
record StudyFatigue(CaseReader study, Plan plan, Outcomes outcomes) {
    /** Returns the demand of the whole study, or nothing if no run has a verdict. */
    Optional<String> demand() {
        double[] verdicts = outcomes.column(Outcomes.Measure.FATIGUE_CRACKS);
        return IntStream.range(0, plan.runs())
                .filter(run -> !Double.isNaN(verdicts[run]))
                .boxed()
                .findFirst()
                .map(run -> plan.factors().stream()
                        .map(Factor::key)
                        .filter(key -> key.matches("fatigue(\\.(cycles|repeats))?"))
                        .findFirst()
                        .map(key -> "what each run's " + key + " says")
                        .orElseGet(() -> demand(run)));
    }

    /** Returns the demand of a run that has a verdict, counted from 0. */
    String demand(int run) {
        return study.with(plan.settings(run)).fatigueDemand().orElseThrow();
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        Integer first = outcomes.firstRunWithNote.get("check_loading");
        if (first != null) {
            warnings.add(runsWith("check_loading") + " a fatigue loading that may give a false pass.");
            try {
                study.with(plan.settings(first))
                        .job()
                        .loadingWarnings()
                        .forEach(warning -> warnings.add("Run " + (first + 1) + ": " + warning));
            } catch (InvalidInputException e) {
                // The shards of a study may be merged on a machine that does not have its data files.
                warnings.add("To read why, give the case of run " + (first + 1) + " to webpanel run.");
            }
        }
        if (outcomes.notes.containsKey("fails_on_stricter_curve")) {
            warnings.add(runsWith("fails_on_stricter_curve") + " a pass that would be a failure on a stricter curve:"
                    + " on EN 90 in place of EN 100, or on the 2025 edition of a category below 71.");
        }
        return warnings;
    }

    private String runsWith(String note) {
        int runs = outcomes.notes.getOrDefault(note, 0);
        return runs + " of the runs " + (runs == 1 ? "has" : "have");
    }
}
