package org.webpanel.postprocess.internal.export;

import java.util.List;
import org.webpanel.postprocess.Result;
import org.webpanel.solver.Analysis;

/** What {@code export} says of its deck, as JSON. */
public final class ExportJson {
    private ExportJson() {}

    public static String of(Result result, Analysis.Divisions mesh, List<String> warnings) {
        return JsonText.of(false, json -> {
            json.writeStartObject();
            json.writeNumberField("format", 1);
            json.writeFieldName("mesh");
            json.writeArray(new int[] {mesh.alongX(), mesh.alongY()}, 0, 2);
            json.writeFieldName("warnings");
            json.writeArray(warnings.toArray(String[]::new), 0, warnings.size());
            json.writeFieldName("result");
            json.writeRawValue(ResultJson.of(result, false));
            json.writeEndObject();
        });
    }
}
