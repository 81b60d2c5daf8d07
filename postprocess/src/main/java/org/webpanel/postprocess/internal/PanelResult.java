package org.webpanel.postprocess.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.postprocess.BucklingMode;
import org.webpanel.postprocess.Field;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.State;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Event;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Status;
import org.webpanel.solver.internal.Solution;

/** A solution in mm and MPa, with its first yield and warnings. */
public final class PanelResult implements Result {
    private record Mode(double factor, Field shape) implements BucklingMode {}

    private final String title;
    private final Frame frame;
    private final Load load;
    private final Analysis analysis;
    private final Solution solution;
    private final List<State> path;
    private final List<BucklingMode> modes;
    private final List<Event> events;
    private final List<String> warnings;

    public PanelResult(String title, Panel panel, Load load, Analysis analysis, Solution solution) {
        this.title = title;
        this.load = load;
        this.analysis = analysis;
        this.solution = solution;
        frame = new Frame(panel);
        path = solution.states().stream()
                .<State>map(state -> new PanelState(frame, state))
                .toList();
        List<Grid> whole = List.of(solution.states().get(0).searchGrid());
        modes = solution.buckling().modes().stream()
                .<BucklingMode>map(
                        mode -> new Mode(mode.factor(), new SampledField(frame, mode.shape()::on, () -> whole)))
                .toList();
        List<Event> found = new ArrayList<>(solution.events());
        panel.material()
                .yieldStress()
                .ifPresent(
                        stress -> FirstYield.along(path, this::stateAt, stress).ifPresent(found::add));
        found.sort(Comparator.comparingDouble(Event::factor));
        events = List.copyOf(found);
        warnings = Stream.concat(solution.warnings().stream(), Warnings.about(panel, load, path, events).stream())
                .toList();
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public Panel panel() {
        return frame.panel();
    }

    @Override
    public Load load() {
        return load;
    }

    @Override
    public Analysis analysis() {
        return analysis;
    }

    @Override
    public Status status() {
        return solution.status();
    }

    @Override
    public String message() {
        return solution.shortfall();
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
                .orElseGet(() -> new PanelState(frame, solution.stateAt().apply(factor)));
    }

    @Override
    public List<Event> events() {
        return events;
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }
}
