package org.webpanel.postprocess.internal.export;

import static org.webpanel.postprocess.internal.export.JsonText.number;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.webpanel.postprocess.internal.Descriptions;
import org.webpanel.postprocess.internal.PanelResult;
import org.webpanel.postprocess.internal.Survey;
import org.webpanel.postprocess.internal.SurveyMode;

/** Writes the survey's part of a result's JSON. */
final class SurveyJson {
    private SurveyJson() {}

    static void write(JsonGenerator json, PanelResult result) throws IOException {
        if (result.survey().isEmpty()) {
            return;
        }
        Survey survey = result.survey().get();
        json.writeObjectFieldStart("survey");
        json.writeNumberField("points", survey.readings().size());
        json.writeStringField("layout", Descriptions.key(survey.fit().layout()));
        number(json, "residual_rms", survey.fit().rootMeanSquare());
        number(json, "residual_max", survey.fit().largestResidual());
        number(json, "edge_departure", survey.fit().edgeDeparture());
        number(json, "largest_gap", survey.gap().radius());
        json.writeArrayFieldStart("modes");
        for (SurveyMode mode : result.surveyModes()) {
            json.writeStartObject();
            json.writeNumberField("m", mode.sine().m());
            json.writeNumberField("n", mode.sine().n());
            number(json, "amplitude", mode.sine().amplitude());
            number(json, "effect", mode.effect());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
