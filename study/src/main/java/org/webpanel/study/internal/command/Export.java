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
 * An export is a case written as an input deck for CalculiX, an independent program in which to check webpanel's numbers.
 *
 * @param result webpanel's own solution of the same panel, at the default settings
 */
public record Export(String deck, Analysis.Divisions mesh, Result result) {
    private static final String FILE = "panel.inp";
    private static final int OVER_LONE_PANEL = 32;
    private static final int OVER_GIRDER = 20;

    /**
     * Chooses the shells of the analysed panel. They are nearly square, except that a short panel keeps three quarters
     * as many along x as over the depth, and a long one has at most 200.
     */
    public static Analysis.Divisions usualMesh(Panel panel) {
        return mesh(panel, panel.transverse().isPresent() ? OVER_GIRDER : OVER_LONE_PANEL);
    }

    /** Chooses a mesh of the usual proportions with this many shells over the depth. */
    public static Analysis.Divisions mesh(Panel panel, int overDepth) {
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
