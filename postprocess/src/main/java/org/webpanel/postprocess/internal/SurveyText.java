package org.webpanel.postprocess.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.webpanel.solver.internal.Numbers;
import org.webpanel.solver.internal.shape.SurveyFit;

/** Words a survey's lines in the summary and the report. */
final class SurveyText {
    private SurveyText() {}

    static List<Descriptions.Line> lines(Survey survey, List<SurveyMode> modes) {
        SurveyFit fit = survey.fit();
        List<Descriptions.Line> lines = new ArrayList<>();
        lines.add(new Descriptions.Line(
                "Survey",
                survey.readings().size() + " readings" + (fit.layout() == SurveyFit.Layout.AREA ? "" : " on one line")
                        + "; residual " + Numbers.rounded(fit.rootMeanSquare(), 2) + " mm rms, at most "
                        + Numbers.rounded(fit.largestResidual(), 2) + " mm"));
        double least = 0.02
                * modes.stream()
                        .mapToDouble(mode -> Math.abs(mode.effect().orElse(0)))
                        .max()
                        .orElse(0);
        String drivers = modes.stream()
                .limit(3)
                .filter(mode -> Math.abs(mode.effect().orElse(0)) > least)
                .map(mode -> "(" + mode.sine().m() + ", " + mode.sine().n() + ") of "
                        + Numbers.rounded(mode.sine().amplitude(), 3)
                        + " mm: " + (mode.effect().orElseThrow() > 0 ? "+" : "")
                        + Numbers.rounded(mode.effect().orElseThrow() / 10, 2) + " MPa")
                .collect(Collectors.joining("; "));
        if (!drivers.isEmpty()) {
            lines.add(new Descriptions.Line(
                    "Driving modes", drivers + ", on the largest weld stress for 10% more of each"));
        }
        return lines;
    }
}
