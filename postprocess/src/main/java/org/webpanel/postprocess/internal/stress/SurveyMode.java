package org.webpanel.postprocess.internal.stress;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.webpanel.mesh.internal.Extremum;
import org.webpanel.model.internal.shape.InitialShape;
import org.webpanel.model.internal.survey.Survey;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.Panel;
import org.webpanel.solver.WeldLine;
import org.webpanel.solver.internal.state.PlateState;
import org.webpanel.solver.internal.state.ShapeGradient;

/**
 * This holds one mode of a survey's fit, with the sensitivity of the largest weld bending stress to it.
 *
 * @param effect the mode's amplitude times the derivative of that stress by the amplitude, in MPa
 */
public record SurveyMode(Imperfection.Sine sine, OptionalDouble effect) {
    private static final int REPORTED = 24;

    /** Returns the steepest modes by falling size of effect, or of amplitude if the method gives no sensitivities. */
    public static List<SurveyMode> leading(Survey survey, Scaling scaling, PlateState state) {
        Panel panel = scaling.panel();
        WeldLine weld = Collections.max(
                panel.welds(),
                Comparator.comparingDouble(line -> state.peakEdgeMoment(line).magnitude()));
        Extremum peak = state.peakEdgeMoment(weld);
        Optional<ShapeGradient> gradient = state.momentGradient(weld, weld.isAlongX() ? peak.x() : peak.y());
        Function<Imperfection.Sine, SurveyMode> withEffect = sine -> new SurveyMode(
                sine,
                gradient.stream()
                        .mapToDouble(rate -> Math.signum(peak.value())
                                * scaling.bendingStress()
                                * rate.along(PanelMode.of(panel, sine)))
                        .findFirst());
        return survey.fit().shape().modes().stream()
                .sorted(Comparator.comparingDouble(sine -> -InitialShape.steepness(panel, sine)))
                .limit(REPORTED)
                .map(withEffect)
                .sorted(Comparator.comparingDouble(mode -> -Math.abs(mode.effect.orElse(mode.sine.amplitude()))))
                .toList();
    }
}
