package org.webpanel.study.internal.check;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import org.webpanel.girder.internal.sheet.Check;
import org.webpanel.girder.internal.sheet.Sheet;
import org.webpanel.postprocess.internal.Descriptions;
import org.webpanel.postprocess.internal.export.JsonText;
import org.webpanel.solver.internal.Numbers;

/** The checks as JSON, in mm, MPa and N. */
public final class CheckJson {
    private CheckJson() {}

    public static String of(String title, List<Given> inputs, Sheet sheet, boolean indented) {
        return JsonText.of(indented, json -> {
            json.writeStartObject();
            json.writeNumberField("format", 1);
            json.writeStringField("title", title);
            json.writeStringField("status", Descriptions.key(sheet.verdict()));
            json.writeStringField("message", new CheckTable(sheet).verdict());
            json.writeStringField("governing", sheet.governing().map(Check::id).orElse(null));
            json.writeArrayFieldStart("checks");
            for (Check check : sheet.checks()) {
                write(json, check);
            }
            json.writeEndArray();
            strings(json, "warnings", sheet.warnings());
            json.writeStringField("scope", CheckTable.DISCLAIMER);
            json.writeObjectFieldStart("input");
            for (Given given : inputs) {
                if (given.value() instanceof Number number) {
                    number(json, given.key(), OptionalDouble.of(number.doubleValue()));
                } else {
                    json.writeObjectField(given.key(), given.value());
                }
            }
            json.writeEndObject();
            json.writeEndObject();
        });
    }

    private static void write(JsonGenerator json, Check check) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", check.id());
        json.writeStringField("title", check.heading().title());
        json.writeStringField("source", check.heading().source());
        json.writeStringField("status", Descriptions.key(check.status()));
        json.writeBooleanField("requirement", check.binding());
        number(json, "value", check.outcome().value());
        json.writeStringField("unit", check.heading().unit().symbol());
        number(json, "capacity", check.outcome().capacity());
        number(json, "demand", check.outcome().demand());
        number(json, "utilisation", check.outcome().utilisation());
        strings(json, "needs", check.needs());
        strings(json, "notes", check.notes());
        json.writeArrayFieldStart("working");
        for (Check.Step step : check.working()) {
            json.writeStartObject();
            json.writeStringField("name", step.name());
            number(json, "value", OptionalDouble.of(step.value()));
            json.writeStringField("unit", step.unit().symbol());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void number(JsonGenerator json, String name, OptionalDouble value) throws IOException {
        json.writeFieldName(name);
        json.writeRawValue(Double.isFinite(value.orElse(Double.NaN)) ? Numbers.exact(value.getAsDouble()) : "null");
    }

    private static void strings(JsonGenerator json, String name, List<String> texts) throws IOException {
        json.writeFieldName(name);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }
}
