package org.webpanel.report.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.survey.Placement;
import org.webpanel.model.internal.survey.Scan;
import org.webpanel.model.internal.survey.Survey;
import org.webpanel.model.internal.survey.SurveyFit;
import org.webpanel.postprocess.internal.stress.SurveyMode;

/** Words a survey's lines in the summary and the report, and the warnings that surveys and scans share. */
public final class SurveyText {
    private SurveyText() {}

    static List<Descriptions.Line> lines(Survey survey, List<SurveyMode> modes) {
        SurveyFit fit = survey.fit();
        List<Descriptions.Line> lines = new ArrayList<>();
        survey.scan().ifPresent(scan -> {
            lines.add(new Descriptions.Line("Scan", counts(scan)));
            lines.add(new Descriptions.Line("Placement", placement(scan.placement())));
        });
        lines.add(new Descriptions.Line(
                "Survey",
                survey.points() + " readings" + (fit.layout() == SurveyFit.Layout.AREA ? "" : " on one line")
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
                    "Driving modes", "10% more of a mode changes the largest weld stress as follows. " + drivers));
        }
        return lines;
    }

    private static String counts(Scan scan) {
        String dropped = Arrays.stream(Scan.Kind.values())
                .filter(kind -> kind != Scan.Kind.KEPT && scan.count(kind) > 0)
                .map(kind -> scan.count(kind) + " " + words(kind))
                .collect(Collectors.joining(", "));
        return scan.count(Scan.Kind.KEPT) + " of " + scan.total() + " points kept, covering "
                + Math.round(100 * scan.coverage().kept()) + "% of the panel"
                + (dropped.isEmpty() ? "" : "; dropped " + dropped);
    }

    private static String words(Scan.Kind kind) {
        return switch (kind) {
            case KEPT -> "kept";
            case INVALID -> "marked as invalid";
            case OUTSIDE -> "outside the panel";
            case EDGE -> "along its edges";
            case OTHER_FACE -> "on the other face";
            case OFF_WEB -> "off the web";
        };
    }

    private static String placement(Placement placement) {
        String unit = ", in " + placement.unit().name();
        String face = "; the +z face looks towards " + vector(placement.normal(), 2);
        // This many decimals of the file's unit give a tenth of a millimetre.
        int decimals =
                (int) Math.max(0, Math.ceil(Math.log10(10 * placement.unit().size())));
        return switch (placement.method()) {
            case CORNERS -> "by its corners" + unit + face;
            case PANEL_AXES -> "in the file's own x, y and z" + unit;
            case UPRIGHT ->
                "as one upright panel" + unit + face + "; its bottom left, bottom right and top left are corners = "
                        + placement.corners().stream()
                                .map(corner -> vector(corner, decimals))
                                .collect(Collectors.joining(", ", "[", "]"));
        };
    }

    private static String vector(double[] values, int decimals) {
        double scale = Math.pow(10, decimals);
        return Arrays.stream(values)
                .mapToObj(value -> Numbers.rounded(Math.rint(scale * value) / scale, 14))
                .collect(Collectors.joining(", ", "[", "]"));
    }
}
