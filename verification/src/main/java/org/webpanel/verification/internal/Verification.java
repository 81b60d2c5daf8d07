package org.webpanel.verification.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.webpanel.analysis.internal.run.Workers;
import org.webpanel.postprocess.Result;
import org.webpanel.study.Case;

/** The verification runs and compares every published, closed-form and independently computed case. */
public final class Verification {
    final List<VerificationSuite> suites;

    private Verification(List<VerificationSuite> suites) {
        this.suites = suites;
    }

    /** CalculiX runs too if its program is given. The listener gets each suite's title as that suite ends. */
    public static Verification run(Optional<Path> calculix, Consumer<String> listener) {
        List<VerificationSuite> suites = new ArrayList<>(List.of(
                new DepthModes(),
                new CoanPlate(),
                new LengthModes(1),
                new LengthModes(1.5),
                new TableOne(),
                new ElementRefinement(),
                new FlangeRestraint(),
                new ClassicalPlates(),
                new BendingWithTension(),
                new LateralBucklingTests(),
                new BoxDistortion(),
                ReferenceCases.ofPanels(),
                ReferenceCases.ofGirders(),
                new ReferenceRows(),
                new PressedPlates(),
                new FatigueTests(),
                ReferenceCases.ofLinearTheory()));
        calculix.ifPresent(program -> {
            suites.addAll(ShellComparison.all(program));
            suites.add(new RowComparison(program));
        });
        return of(suites, Case::run, listener);
    }

    static Verification of(List<VerificationSuite> suites, Function<Case, Result> solver, Consumer<String> listener) {
        Workers.run(suites.size(), k -> {
            suites.get(k).run(solver);
            listener.accept(suites.get(k).title);
        });
        return new Verification(suites);
    }

    public List<Comparison> checks() {
        return suites.stream().flatMap(suite -> suite.checks.stream()).toList();
    }

    public long count(Comparison.Agreement verdict) {
        return checks().stream().filter(check -> check.verdict() == verdict).count();
    }

    public boolean passes() {
        return count(Comparison.Agreement.FAIL) == 0;
    }
}
