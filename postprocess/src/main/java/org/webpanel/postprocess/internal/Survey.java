package org.webpanel.postprocess.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.webpanel.mesh.internal.Extremum;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.Panel;
import org.webpanel.solver.WeldLine;
import org.webpanel.solver.internal.InitialShape;
import org.webpanel.solver.internal.Numbers;
import org.webpanel.solver.internal.SineSurface;
import org.webpanel.solver.internal.plate.PlateState;
import org.webpanel.solver.internal.plate.ShapeGradient;
import org.webpanel.solver.internal.shape.Gap;
import org.webpanel.solver.internal.shape.Readings;
import org.webpanel.solver.internal.shape.SurveyFit;

/** The readings of a measured shape, their fit, and what is doubtful about them. */
public record Survey(Readings readings, SurveyFit fit, Gap gap, List<String> warnings) {
    /** So many modes are reported, the steepest of the fit. */
    private static final int REPORTED = 24;

    /**
     * One mode of the fit.
     *
     * @param effect its amplitude times the rate at which that raises the largest weld bending stress, in MPa
     */
    public record Mode(Imperfection.Sine sine, OptionalDouble effect) {}

    /** By falling size of effect, or of amplitude for a method that gives no effects. */
    List<Mode> modes(Frame frame, PlateState state) {
        Panel panel = frame.panel();
        WeldLine weld = Collections.max(
                panel.welds(),
                Comparator.comparingDouble(line -> state.peakEdgeMoment(line).magnitude()));
        Extremum peak = state.peakEdgeMoment(weld);
        Optional<ShapeGradient> gradient = state.momentGradient(weld, weld.isAlongX() ? peak.x() : peak.y());
        Function<Imperfection.Sine, Mode> probe = sine -> new Mode(
                sine,
                gradient.stream()
                        .mapToDouble(rate -> Math.signum(peak.value())
                                * frame.bendingStress()
                                * rate.along(SineSurface.of(panel, List.of(sine))))
                        .findFirst());
        return fit.shape().modes().stream()
                .sorted(Comparator.comparingDouble(sine -> -InitialShape.steepness(panel, sine)))
                .limit(REPORTED)
                .map(probe)
                .sorted(Comparator.comparingDouble(mode -> -Math.abs(mode.effect.orElse(mode.sine.amplitude()))))
                .toList();
    }

    public List<Descriptions.Line> lines(List<Mode> modes) {
        List<Descriptions.Line> lines = new ArrayList<>();
        lines.add(new Descriptions.Line(
                "Survey",
                readings.size() + " readings" + (fit.layout() == SurveyFit.Layout.AREA ? "" : " on one line")
                        + "; residual " + Numbers.rounded(fit.rootMeanSquare(), 2) + " mm rms, at most "
                        + Numbers.rounded(fit.largestResidual(), 2) + " mm"));
        double least = 0.02
                * modes.stream()
                        .mapToDouble(mode -> Math.abs(mode.effect.orElse(0)))
                        .max()
                        .orElse(0);
        String drivers = modes.stream()
                .limit(3)
                .filter(mode -> Math.abs(mode.effect.orElse(0)) > least)
                .map(mode ->
                        "(" + mode.sine.m() + ", " + mode.sine.n() + ") of " + Numbers.rounded(mode.sine.amplitude(), 3)
                                + " mm: " + (mode.effect.orElseThrow() > 0 ? "+" : "")
                                + Numbers.rounded(mode.effect.orElseThrow() / 10, 2) + " MPa")
                .collect(Collectors.joining("; "));
        if (!drivers.isEmpty()) {
            lines.add(new Descriptions.Line(
                    "Driving modes", drivers + ", on the largest weld stress for 10% more of each"));
        }
        return lines;
    }
}
