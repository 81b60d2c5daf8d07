package org.webpanel.analysis.internal.run;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.webpanel.analysis.internal.warnings.Accuracy;
import org.webpanel.analysis.internal.warnings.DoubtfulPass;
import org.webpanel.analysis.internal.warnings.LifeWarnings;
import org.webpanel.analysis.internal.warnings.LoadingWarnings;
import org.webpanel.analysis.internal.warnings.NeighbourWarnings;
import org.webpanel.analysis.internal.warnings.StiffenerWarnings;
import org.webpanel.analysis.internal.warnings.Warnings;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.model.internal.Lazy;
import org.webpanel.model.internal.survey.Survey;
import org.webpanel.model.internal.text.Names;
import org.webpanel.postprocess.BucklingMode;
import org.webpanel.postprocess.Field;
import org.webpanel.postprocess.Life;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.State;
import org.webpanel.postprocess.internal.fatigue.Assessment;
import org.webpanel.postprocess.internal.fatigue.FatigueCase;
import org.webpanel.postprocess.internal.fatigue.LoadBlock;
import org.webpanel.postprocess.internal.response.WeldResponse;
import org.webpanel.postprocess.internal.stress.FirstYield;
import org.webpanel.postprocess.internal.stress.PanelState;
import org.webpanel.postprocess.internal.stress.SampledField;
import org.webpanel.postprocess.internal.stress.Scaling;
import org.webpanel.postprocess.internal.stress.SurveyMode;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Event;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Status;
import org.webpanel.solver.internal.state.Solution;

/** This result gives a solution in mm and MPa, with its fatigue life, first yield and warnings. */
public final class PanelResult implements Result {
    private record Mode(double factor, Field shape) implements BucklingMode {}

    private final Job job;
    private final Scaling scaling;
    private final Solution<WeldResponse> solution;
    private final List<State> path;
    private final List<BucklingMode> modes;
    private final Optional<Assessment> assessment;

    // These are computed on demand, because they cost as much as the solution and a study needs none of them.
    private final Lazy<List<Event>> events = new Lazy<>(this::findEvents);
    private final Lazy<List<String>> warnings = new Lazy<>(this::findWarnings);
    private final Lazy<List<SurveyMode>> surveyModes = new Lazy<>(this::findSurveyModes);

    PanelResult(Job job, Optional<LoadBlock> block, Solution<WeldResponse> solution) {
        this.job = job;
        this.solution = solution;
        scaling = new Scaling(job.panel());
        path = solution.states().stream()
                .<State>map(state -> new PanelState(scaling, state))
                .toList();
        List<Grid> whole = List.of(solution.states().get(0).searchGrid());
        modes = solution.buckling().modes().stream()
                .<BucklingMode>map(
                        mode -> new Mode(mode.factor(), new SampledField(scaling, mode.shape()::on, () -> whole)))
                .toList();
        assessment = solution.quantity()
                .filter(response -> solution.status() == Status.CONVERGED)
                .map(response -> new Assessment(
                        job.panel(),
                        job.fatigue().orElseThrow(),
                        block.orElseThrow(),
                        response,
                        scaling.membraneStress(),
                        () -> yields(response)));
    }

    /** The cast is safe because this is the only implementation. The interface hides what only reports need. */
    public static PanelResult of(Result result) {
        return (PanelResult) result;
    }

    private boolean yields(WeldResponse response) {
        return response.extremes().stream()
                .anyMatch(state -> FirstYield.hasYielded(panel(), new PanelState(scaling, state)));
    }

    private List<Event> findEvents() {
        return Stream.concat(solution.events().stream(), FirstYield.along(panel(), path, this::stateAt).stream())
                .sorted(Comparator.comparingDouble(Event::factor))
                .toList();
    }

    private List<String> findWarnings() {
        return Stream.of(
                        job.survey().map(Survey::warnings).orElse(List.of()),
                        job.inputWarnings(),
                        job.fatigue()
                                .map(fatigue -> fatigue.loading().calibration().warnings())
                                .orElse(List.of()),
                        List.copyOf(job.loadingWarnings().values()),
                        solution.warnings(),
                        Warnings.about(this),
                        Warnings.aboutLonePanel(panel(), load(), job.fatigue().isPresent()),
                        assessment.map(life -> LifeWarnings.about(this, life)).orElse(List.of()))
                .flatMap(List::stream)
                .toList();
    }

    private List<SurveyMode> findSurveyModes() {
        return job.survey()
                .map(survey ->
                        SurveyMode.leading(survey, scaling, solution.states().get(path.size() - 1)))
                .orElse(List.of());
    }

    /** Returns false if the fatigue loading is constant or nearly so, and so cannot fail any weld. */
    public boolean hasLoadCycle() {
        return !job.loadingWarnings().containsKey(LoadingWarnings.Kind.NO_CYCLE);
    }

    /** Returns one keyword for each kind of warning, since a row of a study has no room for sentences. */
    public List<String> notes() {
        Map<String, Boolean> notes = new LinkedHashMap<>();
        notes.put(
                "past_yield",
                assessment.map(Life::isPastYield).orElseGet(() -> FirstYield.hasYielded(panel(), last())));
        notes.put(
                "snaps",
                solution.events().stream().anyMatch(event -> event.kind() == Event.Kind.SNAP)
                        || solution.quantity().filter(WeldResponse::snaps).isPresent());
        notes.put(
                "bifurcates",
                solution.events().stream().anyMatch(event -> event.kind() == Event.Kind.BIFURCATION)
                        || solution.quantity().filter(WeldResponse::bifurcates).isPresent());
        notes.put("steep", Warnings.steepest(List.of(last())).isPresent());
        notes.put("above_tolerance", status() == Status.CONVERGED && !Accuracy.isWithinTolerance(this));
        job.loadingWarnings().keySet().forEach(kind -> notes.put(Names.key(kind), true));
        notes.put(
                "fails_on_stricter_curve",
                assessment.flatMap(Assessment::stricterFailure).isPresent());

        notes.put("weak_stiffener", !StiffenerWarnings.about(this).isEmpty());
        assessment.ifPresent(life -> DoubtfulPass.about(this, life).keySet().forEach(note -> notes.put(note, true)));
        notes.put(
                "other_warnings",
                !Warnings.aboutInputs(panel(), load()).isEmpty()
                        || !solution.warnings().isEmpty()
                        || !job.inputWarnings().isEmpty()
                        || !new NeighbourWarnings(this).all().isEmpty()
                        || job.fatigue()
                                .filter(fatigue -> !fatigue.loading()
                                        .calibration()
                                        .warnings()
                                        .isEmpty())
                                .isPresent()
                        || job.survey()
                                .filter(survey -> !survey.warnings().isEmpty())
                                .isPresent());
        return notes.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .toList();
    }

    public Optional<Assessment> assessment() {
        return assessment;
    }

    public Optional<Survey> survey() {
        return job.survey();
    }

    public List<SurveyMode> surveyModes() {
        return surveyModes.get();
    }

    public Optional<FatigueCase> fatigue() {
        return job.fatigue();
    }

    @Override
    public Optional<Life> life() {
        return assessment.map(Life.class::cast);
    }

    @Override
    public String title() {
        return job.title();
    }

    @Override
    public Panel panel() {
        return scaling.panel();
    }

    @Override
    public Load load() {
        return job.load();
    }

    @Override
    public Analysis analysis() {
        return job.analysis();
    }

    @Override
    public Status status() {
        return solution.status();
    }

    @Override
    public String message() {
        return solution.message();
    }

    @Override
    public OptionalDouble errorEstimate() {
        return solution.errorEstimate();
    }

    @Override
    public String resolution() {
        return solution.resolution();
    }

    @Override
    public List<BucklingMode> bucklingModes() {
        return modes;
    }

    @Override
    public boolean isBucklingComplete() {
        return solution.buckling().complete();
    }

    @Override
    public double bucklingErrorEstimate() {
        return solution.buckling().error();
    }

    @Override
    public List<State> path() {
        return path;
    }

    @Override
    public State stateAt(double factor) {
        if (!(factor >= 0 && factor <= last().factor())) {
            throw new IllegalArgumentException("the path runs from 0 to " + last().factor() + ", not to " + factor);
        }
        return path.stream()
                .filter(state -> state.factor() == factor)
                .findFirst()
                .orElseGet(() -> new PanelState(scaling, solution.stateAt().apply(factor)));
    }

    @Override
    public List<Event> events() {
        return events.get();
    }

    @Override
    public List<String> warnings() {
        return warnings.get();
    }
}
