package org.webpanel.postprocess.internal.export;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.webpanel.postprocess.BucklingMode;
import org.webpanel.postprocess.Peak;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.State;
import org.webpanel.postprocess.internal.Descriptions;
import org.webpanel.postprocess.internal.FirstYield;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Event;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.Method;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Support;
import org.webpanel.solver.internal.Numbers;

/** The result as JSON, format 1. Names here are promised to users: add to them, but change none. */
public final class ResultJson {

    private final Result result;
    private final JsonGenerator json;

    private ResultJson(Result result, JsonGenerator json) {
        this.result = result;
        this.json = json;
    }

    /** On one line, or indented over many. */
    public static String of(Result result, boolean indented) {
        return JsonText.of(indented, json -> new ResultJson(result, json).write());
    }

    private void write() throws IOException {
        State last = result.last();
        json.writeStartObject();
        json.writeNumberField("format", 1);
        json.writeStringField("status", Descriptions.key(result.status()));
        json.writeStringField("message", result.message());
        json.writeStringField("title", result.title());
        number("sigma_e", result.panel().eulerStress());
        number("error_estimate", result.errorEstimate());
        number("factor", last.factor());
        json.writeStringField("resolution", result.resolution());
        buckling();
        peak("initial_deflection", last.field(Quantity.INITIAL_DEFLECTION).peak());
        peak("deflection", last.deflection());
        welds();
        peak("von_mises", FirstYield.vonMises(last));
        path();
        json.writeArrayFieldStart("events");
        for (Event event : result.events()) {
            json.writeStartObject();
            json.writeStringField("kind", Descriptions.key(event.kind()));
            number("factor", event.factor());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("warnings");
        for (String warning : result.warnings()) {
            json.writeString(warning);
        }
        json.writeEndArray();
        input();
        json.writeEndObject();
    }

    private void buckling() throws IOException {
        json.writeObjectFieldStart("buckling");
        json.writeArrayFieldStart("factors");
        for (BucklingMode mode : result.bucklingModes()) {
            json.writeNumber(Numbers.exact(mode.factor()));
        }
        json.writeEndArray();
        number("error_estimate", result.bucklingErrorEstimate());
        json.writeBooleanField("complete", result.isBucklingComplete());
        json.writeEndObject();
    }

    private void peak(String name, Peak peak) throws IOException {
        json.writeObjectFieldStart(name);
        peakFields("max", "value", peak);
        json.writeEndObject();
    }

    private void peakFields(String magnitude, String signed, Peak peak) throws IOException {
        number(magnitude, peak.magnitude());
        number(signed, peak.value());
        // A peak is flat, so its place is known to half the digits of its height.
        for (Map.Entry<String, Double> axis : List.of(Map.entry("x", peak.x()), Map.entry("y", peak.y()))) {
            json.writeFieldName(axis.getKey());
            json.writeNumber(Numbers.rounded(axis.getValue(), 6));
        }
    }

    private void welds() throws IOException {
        json.writeObjectFieldStart("welds");
        for (Edge edge : Edge.values()) {
            Peak peak = result.last().weld(edge).peakBending();
            json.writeObjectFieldStart(Descriptions.key(edge));
            peakFields("bending_max", "bending", peak);
            json.writeStringField("face", peak.value() == 0 ? null : Descriptions.tensionFace(peak));
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void path() throws IOException {
        json.writeArrayFieldStart("path");
        for (State state : result.path()) {
            json.writeStartObject();
            for (Map.Entry<String, Double> column :
                    ResultTables.pathRow(result, state).entrySet()) {
                number(column.getKey(), column.getValue());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** The case as it was understood, under the case file's own names. */
    private void input() throws IOException {
        Panel panel = result.panel();
        json.writeObjectFieldStart("input");
        json.writeObjectFieldStart("panel");
        number("length", panel.length());
        number("depth", panel.depth());
        number("thickness", panel.thickness());
        json.writeEndObject();
        json.writeObjectFieldStart("material");
        number("E", panel.material().youngsModulus());
        number("nu", panel.material().poissonRatio());
        number("yield", panel.material().yieldStress());
        json.writeEndObject();
        json.writeObjectFieldStart("edges");
        edge("flanges", Edge.TOP);
        edge("ends", Edge.LEFT);
        json.writeEndObject();
        imperfection();
        json.writeObjectFieldStart("load");
        number("sigma", result.load().sigma());
        number("psi", result.load().psi());
        number("tau", result.load().tau());
        json.writeEndObject();
        analysis();
        json.writeEndObject();
    }

    private void edge(String name, Edge edge) throws IOException {
        Support support = result.panel().edges().support(edge);
        if (support.isClamped() || support.isSimple()) {
            json.writeStringField(name, support.isClamped() ? "clamped" : "simple");
        } else {
            number(name, support.chi());
        }
        json.writeStringField(
                name + "_in_plane", Descriptions.key(result.panel().edges().inPlane(edge)));
    }

    private void imperfection() throws IOException {
        json.writeObjectFieldStart("imperfection");
        json.writeArrayFieldStart("modes");
        for (Imperfection part : result.panel().imperfections()) {
            if (part instanceof Imperfection.Sine sine) {
                json.writeStartObject();
                json.writeNumberField("m", sine.m());
                json.writeNumberField("n", sine.n());
                number("amplitude", sine.amplitude());
                json.writeEndObject();
            }
        }
        json.writeEndArray();
        json.writeArrayFieldStart("eigenmodes");
        for (Imperfection part : result.panel().imperfections()) {
            if (part instanceof Imperfection.Eigenmode mode) {
                json.writeStartObject();
                json.writeNumberField("number", mode.number());
                number("amplitude", mode.amplitude());
                json.writeEndObject();
            }
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void analysis() throws IOException {
        Analysis analysis = result.analysis();
        json.writeObjectFieldStart("analysis");
        json.writeStringField("method", Descriptions.method(analysis.method()));
        number("tolerance", analysis.tolerance());
        json.writeNumberField("steps", analysis.steps());
        if (analysis.divisions().isPresent()) {
            Analysis.Divisions divisions = analysis.divisions().get();
            json.writeFieldName("divisions");
            json.writeArray(new int[] {divisions.alongX(), divisions.alongY()}, 0, 2);
            if (analysis.method() == Method.FINITE_ELEMENT) {
                json.writeNumberField("degree", analysis.degree());
            }
        }
        json.writeEndObject();
    }

    private void number(String name, double value) throws IOException {
        json.writeFieldName(name);
        json.writeNumber(Numbers.exact(value));
    }

    private void number(String name, OptionalDouble value) throws IOException {
        if (value.isPresent()) {
            number(name, value.getAsDouble());
        } else {
            json.writeNullField(name);
        }
    }
}
