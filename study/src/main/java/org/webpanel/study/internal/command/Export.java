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
 * A case as an input deck for CalculiX, an independent program in which to check webpanel's numbers.
 *
 * @param result webpanel's own solution of the same panel, at the default settings
 */
public record Export(String deck, Analysis.Divisions mesh, Result result) {
    private static final String FILE = "panel.inp";
    private static final int ACROSS = 32;

    /** Chooses 32 shells over the depth and nearly square ones along the length, where it allows from 24 to 200. */
    public static Analysis.Divisions usualMesh(Panel panel) {
        return new Analysis.Divisions(
                (int) Math.max(24, Math.min(200, Math.round(ACROSS * panel.length() / panel.depth()))), ACROSS);
    }

    /** Refuses a panel that shells alone cannot model. */
    public static Export of(String title, Panel panel, Load load, Analysis.Divisions mesh) {
        CalculixLimits.requireWritable(panel);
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
