package org.webpanel.report.internal.plot;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.webpanel.analysis.internal.run.PanelResult;
import org.webpanel.analysis.internal.warnings.Accuracy;
import org.webpanel.analysis.internal.warnings.PanelSymmetry;
import org.webpanel.model.internal.member.PanelRow;
import org.webpanel.model.internal.text.Names;
import org.webpanel.postprocess.BucklingMode;
import org.webpanel.postprocess.Field;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.Result;
import org.webpanel.report.internal.text.Descriptions;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Panel;
import org.webpanel.solver.WeldLine;
import org.webpanel.solver.internal.plate.Plate;

/** Chooses the figures of a result. */
public final class ResultFigures {
    /** Matches the name of every figure that any result can have. */
    public static final String NAMES = "(row-)?(initial-)?deflection|load-deflection|load-weld-stress"
            + "|weld-stress(-ends)?|membrane-stress|buckling-[0-9]+"
            + "|fatigue-(crack|range|range-ends|curve|history|spectrum)|survey-(points|fit|kept|section)";

    private ResultFigures() {}

    /** Returns the figures by file name, with the most useful first. Each says so if the result fell short. */
    public static Map<String, Figure> of(Result result) {
        Panel panel = result.panel();
        String caveat = Accuracy.isWithinTolerance(result) ? "" : Descriptions.status(result);
        PathPlots path = new PathPlots(result);
        boolean endsBend = !Plate.of(panel).isPinned(WeldLine.of(Edge.LEFT));
        Map<String, Figure> figures = new LinkedHashMap<>();
        PanelResult whole = PanelResult.of(result);
        whole.assessment().map(life -> new FatiguePlots(result, life, caveat)).ifPresent(plots -> {
            figures.put("fatigue-crack", plots.crack());
            figures.put("fatigue-range", plots.ranges(true));
            if (endsBend) {
                figures.put("fatigue-range-ends", plots.ranges(false));
            }
            figures.put("fatigue-curve", plots.strength());
        });
        whole.fatigue()
                .filter(fatigue -> !fatigue.loading().isConstantAmplitude())
                .ifPresent(fatigue -> figures.put(
                        "fatigue-" + fatigue.loading().load().key(), LoadingPlot.of(fatigue, result.load())));
        whole.survey().ifPresent(survey -> figures.putAll(SurveyPlots.of(result, survey)));
        figures.put(
                "initial-deflection", shape(result, Quantity.INITIAL_DEFLECTION, "Initial deflection", "w₀ (mm)", ""));
        figures.put("deflection", shape(result, Quantity.DEFLECTION, "Deflection added by the load", "w (mm)", caveat));
        List<PanelRow.Bay> bays = PanelRow.of(panel).bays();
        if (PanelSymmetry.hasShapedNeighbours(panel)) {
            Field initial = result.last().field(Quantity.INITIAL_DEFLECTION);
            figures.put(
                    "row-initial-deflection",
                    ContourPlot.ofRow(panel, bays, initial, "Initial deflection of the whole row", "w₀ (mm)"));
        }
        if (bays.size() > 1) {
            Field added = result.last().field(Quantity.DEFLECTION);
            figures.put(
                    "row-deflection",
                    ContourPlot.ofRow(panel, bays, added, "Deflection of the whole row", "w (mm)", caveat));
        }
        figures.put("weld-stress", SectionPlots.flangeWelds(result, caveat));
        if (endsBend) {
            figures.put("weld-stress-ends", SectionPlots.endWelds(result, caveat));
        }
        figures.put("membrane-stress", SectionPlots.membrane(result, caveat));
        figures.put("load-deflection", path.deflection(caveat));
        figures.put("load-weld-stress", path.weldStress(caveat));
        int number = 0;
        for (BucklingMode mode : result.bucklingModes()) {
            number++;
            figures.put("buckling-" + number, buckling(result, mode, number));
        }
        return figures;
    }

    /** A girder's mode belongs to the panel and its nearest neighbours, and may be largest in one of those. */
    private static Figure buckling(Result result, BucklingMode mode, int number) {
        Panel panel = result.panel();
        PanelRow row = PanelRow.of(panel);
        List<PanelRow.Bay> near = row.bays()
                .subList(Math.max(0, row.own() - 1), Math.min(row.bays().size(), row.own() + 2));
        String title = "Buckling shape " + number + " of the flat panel";
        String note = "At " + Names.loadAt(result.load(), mode.factor());
        return near.size() == 1
                ? ContourPlot.of(panel, mode.shape(), false, title, "w / peak", note)
                : ContourPlot.ofRow(panel, near, mode.shape(), title + " and its neighbours", "w / peak", note);
    }

    private static Figure shape(Result result, Quantity quantity, String title, String scale, String caveat) {
        Field field = result.last().field(quantity);
        String note = field.peak().value() == 0
                ? "Zero everywhere"
                : "Peak " + Descriptions.height(field.peak(), result.panel());
        return ContourPlot.of(result.panel(), field, true, title, scale, note, caveat);
    }
}
