package org.webpanel.io.internal.export;

import static org.webpanel.io.internal.export.JsonText.number;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.webpanel.analysis.internal.run.PanelResult;
import org.webpanel.analysis.internal.warnings.StiffenerWarnings;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.text.Names;
import org.webpanel.postprocess.BucklingMode;
import org.webpanel.postprocess.Peak;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.State;
import org.webpanel.postprocess.internal.stress.FirstYield;
import org.webpanel.report.internal.text.Descriptions;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Event;
import org.webpanel.solver.WeldLine;

/** Writes a result as JSON, format 1. Names here are promised to users: add to them, but change none. */
public final class ResultJson {
    private final Result result;
    private final JsonGenerator json;

    private ResultJson(Result result, JsonGenerator json) {
        this.result = result;
        this.json = json;
    }

    /** Returns the JSON on one line, or indented over many. */
    public static String of(Result result, boolean indented) {
        return JsonText.of(indented, json -> new ResultJson(result, json).write());
    }

    private void write() throws IOException {
        State last = result.last();
        json.writeStartObject();
        json.writeNumberField("format", 1);
        json.writeStringField("status", Names.key(result.status()));
        json.writeStringField("message", result.message());
        json.writeStringField("title", result.title());
        json.writeStringField("model", result.panel().transverse().isPresent() ? "girder" : "lone_panel");
        json.writeStringField("model_note", Descriptions.model(result.panel()));
        number(json, "sigma_e", result.panel().eulerStress());
        number(json, "error_estimate", result.errorEstimate());
        number(json, "factor", last.factor());
        json.writeStringField("resolution", result.resolution());
        buckling();
        peak("initial_deflection", last.field(Quantity.INITIAL_DEFLECTION).peak());
        peak("deflection", last.deflection());
        welds();
        peak("von_mises", FirstYield.vonMises(last));
        flanges();
        transverse();
        FatigueJson.life(json, PanelResult.of(result));
        SurveyJson.write(json, PanelResult.of(result));
        path();
        json.writeArrayFieldStart("events");
        for (Event event : result.events()) {
            json.writeStartObject();
            json.writeStringField("kind", Names.key(event.kind()));
            number(json, "factor", event.factor());
            json.writeEndObject();
        }
        json.writeEndArray();
        JsonText.strings(json, "warnings", result.warnings());
        new InputJson(result, json).write();
        json.writeEndObject();
    }

    private void buckling() throws IOException {
        json.writeObjectFieldStart("buckling");
        json.writeArrayFieldStart("factors");
        for (BucklingMode mode : result.bucklingModes()) {
            json.writeNumber(Numbers.exact(mode.factor()));
        }
        json.writeEndArray();
        number(json, "error_estimate", result.bucklingErrorEstimate());
        json.writeBooleanField("complete", result.isBucklingComplete());
        json.writeEndObject();
    }

    private void peak(String name, Peak peak) throws IOException {
        json.writeObjectFieldStart(name);
        peakFields("max", "value", peak);
        json.writeEndObject();
    }

    private void peakFields(String magnitude, String signed, Peak peak) throws IOException {
        number(json, magnitude, peak.magnitude());
        number(json, signed, peak.value());
        place(json, peak);
    }

    /** A peak is flat, so its place is known to half the digits of its height. */
    static void place(JsonGenerator json, Peak peak) throws IOException {
        for (Map.Entry<String, Double> axis : List.of(Map.entry("x", peak.x()), Map.entry("y", peak.y()))) {
            json.writeFieldName(axis.getKey());
            json.writeNumber(Numbers.rounded(axis.getValue(), 6));
        }
    }

    private void welds() throws IOException {
        json.writeObjectFieldStart("welds");
        for (WeldLine weld : result.panel().welds()) {
            Peak peak = result.last().weld(weld).peakBending();
            json.writeObjectFieldStart(weld.name());
            peakFields("bending_max", "bending", peak);
            json.writeStringField("face", peak.value() == 0 ? null : Descriptions.tensionFace(peak));
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void flanges() throws IOException {
        List<Edge> plated = Names.platedEdges(result.panel());
        if (!plated.isEmpty()) {
            json.writeObjectFieldStart("flanges");
            for (Edge edge : plated) {
                peak(Names.key(edge), FirstYield.flangeStress(result.panel(), result.last(), edge));
            }
            json.writeEndObject();
        }
    }

    private void transverse() throws IOException {
        if (result.panel().transverse().isPresent()) {
            json.writeObjectFieldStart("transverse");
            number(json, "left_deflection", StiffenerWarnings.deflection(result, Edge.LEFT));
            number(json, "right_deflection", StiffenerWarnings.deflection(result, Edge.RIGHT));
            json.writeEndObject();
        }
    }

    private void path() throws IOException {
        json.writeArrayFieldStart("path");
        for (State state : result.path()) {
            json.writeStartObject();
            for (Map.Entry<String, Double> column :
                    ResultTables.pathRow(result, state).entrySet()) {
                number(json, column.getKey(), column.getValue());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
