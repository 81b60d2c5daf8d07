package org.webpanel.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.survey.Gap;
import org.webpanel.model.internal.survey.SurveyFit;

/** The warnings that surveys and scans share. */
public final class SurveyWarnings {
    private SurveyWarnings() {}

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
