package org.webpanel.study.internal.command;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.webpanel.analysis.internal.run.Job;
import org.webpanel.io.internal.calculix.CalculixDeck;
import org.webpanel.io.internal.calculix.CalculixLimits;
import org.webpanel.io.internal.export.JsonText;
import org.webpanel.io.internal.export.ResultJson;
import org.webpanel.io.internal.folder.ResultFolder;
import org.webpanel.io.internal.folder.Written;
import org.webpanel.postprocess.Result;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;

/**
 * An export is a case written as an input deck for CalculiX, an independent program in which to check webpanel's
 * numbers.
 *
 * @param result webpanel's own solution of the same panel, at the default settings
 */
public record Export(String deck, Analysis.Divisions mesh, Result result) {
    private static final String FILE = "panel.inp";
    private static final int OVER_LONE_PANEL = 32;
    private static final int OVER_GIRDER = 20;

    /** Chooses the shells of the analysed panel. */
    public static Analysis.Divisions usualMesh(Panel panel) {
        return panel.transverse().isPresent() ? girderMesh(panel, OVER_GIRDER) : nearlySquare(panel, OVER_LONE_PANEL);
    }

    /** A plain web gets this many shells over its depth, and each longitudinal stiffener adds a quarter to them. */
    public static Analysis.Divisions girderMesh(Panel panel, int overPlainWeb) {
        return nearlySquare(panel, overPlainWeb * (4 + panel.stiffeners().size()) / 4);
    }

    /** A short panel keeps three quarters as many shells along x as over the depth, and a long one has at most 200. */
    private static Analysis.Divisions nearlySquare(Panel panel, int overDepth) {
        long square = Math.round(overDepth * panel.length() / panel.depth());
        return new Analysis.Divisions((int) Math.max(3 * overDepth / 4, Math.min(200, square)), overDepth);
    }

    /** Refuses a panel that shells alone cannot model. */
    public static Export of(String title, Panel panel, Load load, Analysis.Divisions mesh) {
        CalculixLimits.requireWritable(panel, load, mesh.alongX(), mesh.alongY());
        // The deck is of the panel, whatever method the case names, so it quotes the converged solution.
        Result result = Job.of(panel, load).withTitle(title).run();
        return new Export(CalculixDeck.of(result, mesh.alongX(), mesh.alongY()), mesh, result);
    }

    /** Says why CalculiX may not reach the same state. */
    public List<String> warnings() {
        return CalculixLimits.warnings(result);
    }

    public String json() {
        return JsonText.of(false, json -> {
            json.writeStartObject();
            json.writeNumberField("format", 1);
            json.writeFieldName("mesh");
            json.writeArray(new int[] {mesh.alongX(), mesh.alongY()}, 0, 2);
            JsonText.strings(json, "warnings", warnings());
            json.writeFieldName("result");
            json.writeRawValue(ResultJson.of(result, false));
            json.writeEndObject();
        });
    }

    public Written save(Path folder) throws IOException {
        ResultFolder.add(folder, Map.of(FILE, deck.getBytes(StandardCharsets.US_ASCII)));
        return new Written(folder, folder.resolve(FILE), List.of());
    }
}
