package org.webpanel.verification.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.webpanel.postprocess.Result;
import org.webpanel.study.Case;
import org.webpanel.study.internal.Workers;

/** Every published, closed-form and independently computed case, run and compared. */
public final class Verification {
    final List<Topic> topics;

    private Verification(List<Topic> topics) {
        this.topics = topics;
    }

    /** Takes the CalculiX program if that is wanted too. The listener hears each topic's title as it ends. */
    public static Verification run(Optional<Path> calculix, Consumer<String> listener) {
        List<Topic> topics = new ArrayList<>(List.of(
                new DepthModes(),
                new CoanPlate(),
                new LengthModes(1),
                new LengthModes(1.5),
                new TableOne(),
                new PapersElement(),
                new FlangeRestraint(),
                new ClassicalPlates(),
                new BendingWithTension(),
                new LateralBucklingTests(),
                new BoxDistortion(),
                ReferenceCases.ofPanels(),
                ReferenceCases.ofGirders(),
                new FatigueTests(),
                ReferenceCases.ofLinearTheory()));
        calculix.ifPresent(program -> topics.addAll(ShellComparison.all(program)));
        return of(topics, Case::run, listener);
    }

    static Verification of(List<Topic> topics, Function<Case, Result> solver, Consumer<String> listener) {
        Workers.run(topics.size(), k -> {
            topics.get(k).run(solver);
            listener.accept(topics.get(k).title);
        });
        return new Verification(topics);
    }

    public List<Check> checks() {
        return topics.stream().flatMap(topic -> topic.checks.stream()).toList();
    }

    public long count(Check.Verdict verdict) {
        return checks().stream().filter(check -> check.verdict() == verdict).count();
    }

    public boolean passes() {
        return count(Check.Verdict.FAIL) == 0;
    }
}
