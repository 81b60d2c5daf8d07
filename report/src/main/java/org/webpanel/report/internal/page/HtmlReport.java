package org.webpanel.report.internal.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.webpanel.analysis.internal.run.PanelResult;
import org.webpanel.analysis.internal.warnings.Accuracy;
import org.webpanel.analysis.internal.warnings.DoubtfulPass;
import org.webpanel.analysis.internal.warnings.LoadingWarnings;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.text.Names;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.State;
import org.webpanel.postprocess.internal.fatigue.Assessment;
import org.webpanel.postprocess.internal.stress.SurveyMode;
import org.webpanel.report.internal.text.CurveSources;
import org.webpanel.report.internal.text.Descriptions;
import org.webpanel.report.internal.text.FatigueText;
import org.webpanel.report.internal.text.RulesOfThumb;
import org.webpanel.report.internal.text.RunSummary;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Event;
import org.webpanel.solver.InPlane;
import org.webpanel.solver.Method;
import org.webpanel.solver.WeldLine;
import org.webpanel.solver.internal.plate.Plate;

/** Writes the page of one run. The verdict comes first, and then the inputs, figures and assumptions. */
public final class HtmlReport {
    private HtmlReport() {}

    /** Takes the figures as SVG text by their titles, and any warnings beyond the result's own. */
    public static String of(
            Result result, Map<String, String> figures, List<String> furtherWarnings, Supplement supplement) {
        HtmlPage page = new HtmlPage(result.title().isBlank() ? "Web panel" : result.title());
        PanelResult whole = PanelResult.of(result);
        whole.assessment().ifPresent(life -> fatigueVerdict(page, whole, life));
        if (whole.assessment().isEmpty() && Accuracy.isWithinTolerance(result)) {
            chiefFindings(page, result);
        }
        page.verdict(
                Accuracy.isWithinTolerance(result),
                ("Status: " + Descriptions.status(result) + ". " + result.message()).strip());
        supplement.verdict().accept(page);
        page.lines(RunSummary.findings(result));
        Stream.concat(result.warnings().stream(), furtherWarnings.stream()).forEach(page::warning);
        whole.assessment().ifPresent(life -> {
            CurveSources.caveats(life.fatigue(), result.panel()).forEach(page::paragraph);
            page.heading("What the rules of thumb say");
            page.table(Stream.concat(
                            Stream.of(List.of("Rule", "Outcome")),
                            RulesOfThumb.of(result, life).stream().map(rule -> List.of(rule.source(), rule.inWords())))
                    .toList());
        });
        if (!whole.surveyModes().isEmpty()) {
            surveyModes(page, whole.surveyModes());
        }
        supplement.section().accept(page);
        page.heading("Inputs");
        page.lines(inputs(result));
        page.figureSection(figures);
        page.heading("Assumptions");
        page.list(assumptions(result));
        return page.text();
    }

    /** A pass that rests on a doubtful loading, or on the choice of curve, is shown as neither good nor bad. */
    private static void fatigueVerdict(HtmlPage page, PanelResult result, Assessment life) {
        String length = ". Life: " + FatigueText.life(life) + ".";
        boolean doubtful = !LoadingWarnings.about(life.fatigue(), result.panel(), result.load())
                        .isEmpty()
                || life.stricterFailure().isPresent()
                || !DoubtfulPass.about(result, life).isEmpty();
        if (!life.isEnough()) {
            page.verdict(false, "A fatigue crack is expected in the " + FatigueText.place(life) + length);
        } else if (doubtful) {
            page.openVerdict("Fatigue: " + FatigueText.verdict(life) + length + " Read the warnings below.");
        } else {
            page.verdict(!life.isPastYield(), "No fatigue crack is expected" + length);
        }
    }

    /** A case that asks for no life is headed by its deflection and its largest weld stress. */
    private static void chiefFindings(HtmlPage page, Result result) {
        State last = result.last();
        WeldLine worst = Collections.max(
                result.panel().welds(),
                Comparator.comparingDouble(weld -> last.weld(weld).peakBending().magnitude()));
        double stress = last.weld(worst).peakBending().magnitude();
        boolean yields = result.events().stream().anyMatch(event -> event.kind() == Event.Kind.FIRST_YIELD);
        page.verdict(
                !yields,
                "The load deflects the web by "
                        + Numbers.brief(last.deflection().magnitude()) + " mm, and bends "
                        + (stress == 0
                                ? "no weld"
                                : "the " + Names.weldName(worst).toLowerCase(Locale.ROOT) + " to "
                                        + Numbers.brief(stress) + " MPa")
                        + (yields ? "; PAST YIELD, so only indicative." : "."));
    }

    private static void surveyModes(HtmlPage page, List<SurveyMode> modes) {
        page.heading("The survey's leading modes");
        page.table(Stream.concat(
                        Stream.of(List.of(
                                "m", "n", "Amplitude (mm)", "Change in the largest weld stress for 10% more (MPa)")),
                        modes.stream()
                                .limit(8)
                                .map(mode -> List.of(
                                        Integer.toString(mode.sine().m()),
                                        Integer.toString(mode.sine().n()),
                                        Numbers.rounded(mode.sine().amplitude(), 3),
                                        mode.effect().isPresent()
                                                ? Numbers.rounded(mode.effect().getAsDouble() / 10, 2)
                                                : "not known")))
                .toList());
    }

    private static List<Descriptions.Line> inputs(Result result) {
        List<Descriptions.Line> lines = new ArrayList<>(RunSummary.inputs(result));
        if (!result.panel().imperfections().isEmpty()) {
            lines.add(new Descriptions.Line(
                    "Shape's parts",
                    result.panel().imperfections().stream().map(Names::part).collect(Collectors.joining("; "))));
        }
        lines.add(new Descriptions.Line(
                "Resolution", result.resolution() + ", " + (result.path().size() - 1) + " load steps"));
        return lines;
    }

    private static String theory(Method method) {
        return switch (method) {
            case FINITE_ELEMENT ->
                "The web is an elastic, thin, shallow plate with Marguerre's"
                        + " strains (Maeda and Okura 1981, equations 5 to 10).";
            case FINITE_DIFFERENCE ->
                "The web is an elastic, thin plate whose deflection is too small to"
                        + " stretch it (Maeda and Okura 1981, equation 2).";
            case ELEMENT_1981 ->
                "The web is an elastic, thin, shallow plate, in the element of Maeda"
                        + " and Okura (1981, equation 11), with nodal values.";
        };
    }

    private static List<String> assumptions(Result result) {
        boolean girder = result.panel().transverse().isPresent();
        boolean linear = result.analysis().method() == Method.FINITE_DIFFERENCE;
        List<String> assumptions = new ArrayList<>(List.of(
                theory(result.analysis().method()) + " Its initial shape is "
                        + (result.panel().residualCompression() > 0
                                ? "in equilibrium with its residual stress"
                                : "free of stress")
                        + (girder ? ", and it does not deflect along the flanges." : ", and its edges do not deflect."),
                "x runs along the girder, y from the bottom flange to the top one, and z completes a right-handed set."
                        + " The load sigma is compression at the top flange; in the results, tension is positive.",
                linear
                        ? "The membrane stress is that of beam theory throughout, so the"
                                + " edges' conditions in plane have no effect."
                        : "An edge that is free in plane carries the applied stress at"
                                + " each point. A straight one may move and turn"
                                + " but not bend, and carries the resultant. This choice"
                                + " can change the results by 40% or more.",
                "A weld's bending stress is the plate's surface stress normal to that edge, with no notch factor. It is"
                        + " equal and opposite on the two faces.",
                "The loads grow together from zero, and the path was checked to be stable along its length. Past a"
                        + " bifurcation, the web is as likely to go to the other side.",
                "The error estimate covers the discretisation of the largest"
                        + " deflection and weld stresses at the full load."
                        + " It does not cover the theory or the inputs."));
        if (result.panel().edges().inPlane(Edge.TOP) == InPlane.FIXED
                || result.panel().edges().inPlane(Edge.LEFT) == InPlane.FIXED) {
            assumptions.add("A fixed edge moves as that of the flat web does, and the deflection cannot draw it in.");
        }
        if (result.load().pressure() != 0) {
            assumptions.add("The pressure acts towards +z on every panel, and rises and falls with the other loads.");
        }
        if (girder) {
            assumptions.add("The web runs on through the transverse stiffeners. Flanges and stiffeners are lines with"
                    + " rigid cross-sections, which stretch, bend, twist and warp. The row's two ends carry beam"
                    + " theory's stresses, and the shear changes the moment along it.");
            assumptions.add("The peaks, the life and the error estimate belong to the analysed panel. Each end weld is"
                    + " the toe on that panel's side of the stiffener. Stresses in the neighbours are less accurate.");
        } else if (!Names.platedEdges(result.panel()).isEmpty()
                || !result.panel().stiffeners().isEmpty()) {
            assumptions.add("Flanges and stiffeners are lines on the web's mid-plane, which stretch, bend"
                    + " and twist. Their ends carry the beam-theory stress.");
        }
        if (result.panel().residualCompression() > 0) {
            assumptions.add("The residual stress softens the web. It is not part of any"
                    + " stress or range shown, nor of first yield.");
        }
        if (result.life().isPresent()) {
            assumptions.add("The fatigue range is that of the membrane plus bending stress normal to the weld,"
                    + " over the whole cycle, and the error estimate covers it too."
                    + " Welds on simple supports are not judged: they carry only the"
                    + " girder's own stress, which is checked in the usual way.");
        }
        double clearance =
                Plate.of(result.panel()).stressClearance() * result.panel().depth();
        if (clearance > 0) {
            assumptions.add((girder
                            ? "The membrane stress is singular where two members meet, so it is read"
                            : "These edge conditions make the stress singular at the corners, so peaks are sought")
                    + " no nearer to a corner than " + Numbers.brief(clearance) + " mm.");
        }
        return assumptions;
    }
}
