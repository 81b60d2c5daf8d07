package org.webpanel.io.internal.export;

import static org.webpanel.io.internal.export.JsonText.number;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Locale;
import org.webpanel.analysis.internal.run.PanelResult;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.survey.Placement;
import org.webpanel.model.internal.survey.Scan;
import org.webpanel.model.internal.survey.Survey;
import org.webpanel.model.internal.text.Names;
import org.webpanel.postprocess.internal.stress.SurveyMode;

/** Writes the survey's part of a result's JSON. */
final class SurveyJson {
    private SurveyJson() {}

    static void write(JsonGenerator json, PanelResult result) throws IOException {
        if (result.survey().isEmpty()) {
            return;
        }
        Survey survey = result.survey().get();
        json.writeObjectFieldStart("survey");
        json.writeNumberField("points", survey.points());
        json.writeStringField("layout", Names.key(survey.fit().layout()));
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
        if (survey.scan().isPresent()) {
            scan(json, survey.scan().get());
        }
        json.writeEndObject();
    }

    private static void scan(JsonGenerator json, Scan scan) throws IOException {
        json.writeObjectFieldStart("scan");
        json.writeNumberField("points", scan.total());
        for (Scan.Kind kind : Scan.Kind.values()) {
            json.writeNumberField(kind.name().toLowerCase(Locale.ROOT), scan.count(kind));
        }
        number(json, "tolerance", scan.tolerance());
        number(json, "coverage", scan.coverage().kept());
        Placement placement = scan.placement();
        json.writeStringField("placement", placement.method().name().toLowerCase(Locale.ROOT));
        json.writeStringField("unit", placement.unit().name());
        json.writeArrayFieldStart("corners");
        for (double[] corner : placement.corners()) {
            vector(json, corner);
        }
        json.writeEndArray();
        json.writeFieldName("normal");
        vector(json, placement.normal());
        json.writeEndObject();
    }

    /** A national grid's coordinates need more than the usual ten digits. */
    private static void vector(JsonGenerator json, double[] values) throws IOException {
        json.writeStartArray();
        for (double value : values) {
            json.writeNumber(Numbers.rounded(value, 13));
        }
        json.writeEndArray();
    }
}
