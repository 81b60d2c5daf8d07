package org.webpanel.io.internal.export;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.webpanel.girder.internal.sheet.CheckSheet;
import org.webpanel.girder.internal.sheet.DesignCheck;
import org.webpanel.girder.internal.sheet.ListedInput;
import org.webpanel.model.internal.text.Names;
import org.webpanel.report.internal.check.CheckTable;

/** The JSON of the checks is in mm, MPa and N. */
public final class CheckJson {
    private CheckJson() {}

    public static String of(String title, List<ListedInput> inputs, CheckSheet sheet, boolean indented) {
        return JsonText.of(indented, json -> {
            json.writeStartObject();
            json.writeNumberField("format", 1);
            json.writeStringField("title", title);
            json.writeStringField("status", Names.key(sheet.verdict()));
            json.writeStringField("message", new CheckTable(sheet).verdict());
            json.writeStringField(
                    "governing", sheet.governing().map(DesignCheck::id).orElse(null));
            json.writeArrayFieldStart("checks");
            for (DesignCheck check : sheet.checks()) {
                write(json, check);
            }
            json.writeEndArray();
            JsonText.strings(json, "warnings", sheet.warnings());
            json.writeStringField("scope", CheckTable.DISCLAIMER);
            json.writeObjectFieldStart("input");
            for (ListedInput given : inputs) {
                if (given.value() instanceof Number number) {
                    JsonText.number(json, given.key(), number.doubleValue());
                } else {
                    json.writeObjectField(given.key(), given.value());
                }
            }
            json.writeEndObject();
            json.writeEndObject();
        });
    }

    private static void write(JsonGenerator json, DesignCheck check) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", check.id());
        json.writeStringField("title", check.heading().title());
        json.writeStringField("source", check.heading().source());
        json.writeStringField("status", Names.key(check.status()));
        json.writeBooleanField("requirement", check.requirement());
        JsonText.number(json, "value", check.outcome().value());
        json.writeStringField("unit", check.heading().unit().symbol());
        JsonText.number(json, "capacity", check.outcome().capacity());
        JsonText.number(json, "demand", check.outcome().demand());
        JsonText.number(json, "utilisation", check.outcome().utilisation());
        JsonText.strings(json, "needs", check.needs());
        JsonText.strings(json, "notes", check.notes());
        json.writeArrayFieldStart("working");
        for (DesignCheck.WorkingStep step : check.working()) {
            json.writeStartObject();
            json.writeStringField("name", step.name());
            JsonText.number(json, "value", step.value());
            json.writeStringField("unit", step.unit().symbol());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
