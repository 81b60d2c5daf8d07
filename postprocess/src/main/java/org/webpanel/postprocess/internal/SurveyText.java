package org.webpanel.postprocess.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.webpanel.solver.internal.Numbers;
import org.webpanel.solver.internal.shape.Gap;
import org.webpanel.solver.internal.shape.Placement;
import org.webpanel.solver.internal.shape.Scan;
import org.webpanel.solver.internal.shape.SurveyFit;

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
                    "Driving modes", drivers + ", on the largest weld stress for 10% more of each"));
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

    /** Says where the fitted shape rests on an assumption. */
    public static List<String> warnings(SurveyFit fit, Gap gap) {
        List<String> warnings = new ArrayList<>();
        if (gap.isWide()) {
            warnings.add("The survey leaves part of the panel unsupported: there is no reading within "
                    + Numbers.rounded(gap.radius(), 3) + " mm of x = " + Numbers.rounded(gap.x(), 4) + ", y = "
                    + Numbers.rounded(gap.y(), 4) + " mm. The shape there is a smooth guess.");
        }
        if (fit.layout() != SurveyFit.Layout.AREA) {
            warnings.add("The survey is one line of readings, so the shape across it is assumed to be"
                    + " one half sine wave (Maeda and Okura 1981, equation 19).");
        }
        if (fit.edgeDeparture() > 0.1 * fit.height()) {
            warnings.add("The survey's edges bow or twist by up to " + Numbers.rounded(fit.edgeDeparture(), 2)
                    + " mm. The model's edges are straight, so the shape is"
                    + " measured from them, and that part is left out.");
        }
        return warnings;
    }

    public static String scatter(SurveyFit fit) {
        return "The survey's scatter, " + Numbers.rounded(fit.rootMeanSquare(), 2)
                + " mm rms, is large beside its fitted height of " + Numbers.rounded(fit.height(), 2)
                + " mm, so the shape is poorly known.";
    }
}
