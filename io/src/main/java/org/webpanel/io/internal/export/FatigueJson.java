package org.webpanel.io.internal.export;

import static org.webpanel.io.internal.export.JsonText.number;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.webpanel.analysis.internal.run.PanelResult;
import org.webpanel.postprocess.internal.fatigue.Assessment;
import org.webpanel.report.internal.text.CurveSources;
import org.webpanel.report.internal.text.FatigueText;
import org.webpanel.report.internal.text.RulesOfThumb;
import org.webpanel.solver.WeldLine;

/** Writes the fatigue verdict, as a part of a result's JSON. */
final class FatigueJson {
    private FatigueJson() {}

    /** A run that fell short has null in place of the whole verdict, since a null life is an unlimited one. */
    static void life(JsonGenerator json, PanelResult result) throws IOException {
        if (result.assessment().isEmpty()) {
            if (result.fatigue().isPresent()) {
                json.writeNullField("fatigue");
            }
            return;
        }
        Assessment life = result.assessment().get();
        json.writeObjectFieldStart("fatigue");
        number(json, "range", life.range().value());
        json.writeStringField("weld", life.weld().name());
        ResultJson.place(json, life.range());
        json.writeStringField("face", FatigueText.face(life.face()));
        number(json, "cycles", life.cycles());
        if (!life.fatigue().loading().isConstantAmplitude()) {
            number(json, "repeats", life.repeats());
        }
        demand(json, life);
        number(json, "damage", life.damage());
        json.writeBooleanField("enough", life.isEnough());
        json.writeBooleanField("has_cycle", result.hasLoadCycle());
        if (life.stricterFailure().isPresent()) {
            json.writeObjectFieldStart("fails_on");
            json.writeStringField("curve", life.stricterFailure().get().curve());
            number(json, "damage", life.stricterFailure().get().damage());
            json.writeEndObject();
        }
        json.writeBooleanField("past_yield", life.isPastYield());
        json.writeBooleanField("snaps", life.snaps());
        json.writeObjectFieldStart("welds");
        for (WeldLine weld : result.panel().welds()) {
            json.writeObjectFieldStart(weld.name());
            number(json, "range", life.largestRange(weld).value());
            ResultJson.place(json, life.largestRange(weld));
            json.writeBooleanField("judged", life.judgedWelds().contains(weld));
            json.writeEndObject();
        }
        json.writeEndObject();
        json.writeArrayFieldStart("rules");
        for (RulesOfThumb.Rule rule : RulesOfThumb.of(result, life)) {
            json.writeStartObject();
            json.writeStringField("id", rule.id());
            json.writeStringField("source", rule.source());
            json.writeStringField("measure", rule.measure());
            number(json, "value", rule.value());
            number(json, "limit", rule.limit());
            json.writeObjectField("met", rule.isMet().orElse(null));
            json.writeBooleanField("confirmed", rule.confirmed());
            json.writeStringField("note", rule.note());
            json.writeEndObject();
        }
        json.writeEndArray();
        JsonText.strings(json, "notes", CurveSources.caveats(life.fatigue(), result.panel()));
        json.writeEndObject();
    }

    private static void demand(JsonGenerator json, Assessment life) throws IOException {
        number(json, "required_cycles", life.requiredCycles());
        if (!life.fatigue().loading().isConstantAmplitude()) {
            number(json, "required_repeats", life.fatigue().loading().repeats());
            json.writeBooleanField("repeats_given", !life.fatigue().loading().isOnePassByDefault());
        }
    }
}
