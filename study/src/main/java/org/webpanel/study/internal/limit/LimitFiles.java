package org.webpanel.study.internal.limit;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.webpanel.analysis.internal.limit.LoadLimit;
import org.webpanel.analysis.internal.limit.WorstShape;
import org.webpanel.io.internal.export.JsonText;
import org.webpanel.io.internal.export.ResultJson;
import org.webpanel.io.internal.folder.FolderUpdate;
import org.webpanel.io.internal.folder.OutputFiles;
import org.webpanel.io.internal.folder.ResultFolder;
import org.webpanel.io.internal.folder.Written;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.text.Names;
import org.webpanel.postprocess.Life;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.internal.stress.AppliedStress;
import org.webpanel.report.internal.page.HtmlPage;
import org.webpanel.report.internal.plot.FatiguePlots;
import org.webpanel.report.internal.plot.Figure;
import org.webpanel.report.internal.text.CurveSources;

/** Writes a {@link LimitStudy} as JSON and as files. Users rely on these names, so add to them but change none. */
public final class LimitFiles {
    private static final String JSON = "limit.json";
    private static final String CASE = "worst.toml";
    private static final List<String> OPTIONAL = List.of(
            CASE,
            "worst-shape.png",
            "worst-shape.svg",
            "chart.csv",
            "chart.png",
            "chart.svg",
            "limit-crack.png",
            "limit-crack.svg",
            "limit-range.png",
            "limit-range.svg");

    private LimitFiles() {}

    public static String json(LimitStudy study, boolean indented) {
        LoadLimit limit = study.limit;
        double factor = limit.result().isPresent() ? limit.factor() : Double.NaN;
        return JsonText.of(indented, json -> {
            json.writeStartObject();
            json.writeNumberField("format", 1);
            json.writeStringField("status", Names.key(limit.outcome()));
            json.writeStringField("message", limit.message());
            JsonText.number(json, "factor", factor);
            JsonText.number(json, "sigma", factor * study.job.load().sigma());
            JsonText.number(json, "tau", factor * study.job.load().tau());
            JsonText.number(json, "pressure", factor * study.job.load().pressure());
            AppliedStress applied = new AppliedStress(study.job.panel(), study.job.load());
            JsonText.number(json, "moment", factor * applied.moment());
            JsonText.number(json, "shear", factor * applied.shear());
            JsonText.number(json, "safe_factor", limit.factor());
            json.writeStringField("required", study.reader.fatigueDemand().orElseThrow());
            if (study.worst.isPresent()) {
                worst(json, study.worst.get());
            }
            if (study.chart.isPresent()) {
                chart(json, study.chart.get());
            }
            JsonText.strings(json, "warnings", study.warnings());
            json.writeFieldName("result");
            json.writeRawValue(
                    limit.result().map(result -> ResultJson.of(result, false)).orElse("null"));
            json.writeEndObject();
        });
    }

    private static void worst(JsonGenerator json, WorstShape shape) throws IOException {
        Life life = shape.result().life().orElseThrow();
        json.writeObjectFieldStart("worst");
        JsonText.number(json, "tolerance", shape.height());
        json.writeFieldName("modes_searched");
        json.writeArray(new int[] {shape.modes().alongX(), shape.modes().alongY()}, 0, 2);
        JsonText.number(json, "range", life.range().value());
        JsonText.number(json, "cycles", life.cycles());
        JsonText.number(json, "damage", life.damage());
        JsonText.number(
                json,
                "single_mode_range",
                shape.single().life().orElseThrow().range().value());
        json.writeEndObject();
    }

    private static void chart(JsonGenerator json, DesignChart chart) throws IOException {
        json.writeArrayFieldStart("chart");
        for (DesignChart.Point point : chart.points()) {
            json.writeStartObject();
            JsonText.number(json, "aspect", point.aspect());
            JsonText.number(json, "slenderness", point.slenderness());
            json.writeStringField("status", point.status());
            JsonText.number(json, "allowed_stress", point.stress());
            JsonText.number(json, "en_breathing_stress", point.codeStress());
            json.writeBooleanField("past_yield", point.pastYield());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static Map<String, Figure> figures(LimitStudy study) {
        Map<String, Figure> figures = new LinkedHashMap<>();
        study.chart.ifPresent(chart -> figures.put("chart", chart.figure()));
        study.worst.ifPresent(shape -> figures.put(
                "worst-shape",
                new FatiguePlots(shape.result(), shape.result().assessment().orElseThrow(), "")
                        .crack(
                                Quantity.INITIAL_DEFLECTION,
                                "The worst shape within " + Numbers.brief(shape.height()) + " mm, and its crack (◆)",
                                "w₀ (mm)")));
        study.limit.result().ifPresent(result -> {
            FatiguePlots plots = new FatiguePlots(
                    result,
                    result.assessment().orElseThrow(),
                    "At the limit, " + Names.loadAt(study.job.load(), study.limit.factor()));
            figures.put("limit-crack", plots.crack());
            figures.put(
                    "limit-range",
                    plots.ranges(result.life().orElseThrow().weld().isAlongX()));
        });
        return figures;
    }

    /** Writes all the files or none of them. */
    public static Written save(LimitStudy study, Path folder) throws IOException {
        OutputFiles files = new OutputFiles();
        HtmlPage page = new HtmlPage(study.title());
        boolean passes = study.isComplete() && study.limit.factor() >= 1;
        if (passes && study.isDoubtful()) {
            page.openVerdict(study.verdict() + " Read the warnings below.");
        } else {
            page.verdict(passes, study.verdict());
        }
        page.lines(study.findings());
        Stream.concat(study.warnings().stream(), files.warnings().stream()).forEach(page::warning);
        CurveSources.caveats(study.job.fatigue().orElseThrow(), study.job.panel())
                .forEach(page::paragraph);
        page.figureSection(files.draw(() -> figures(study)));
        study.chart.ifPresent(chart -> {
            page.heading(chart.quantity() + " (MPa)");
            page.table(chart.rows());
            files.put("chart.csv", chart.table());
        });
        page.heading("The case");
        String text = study.reader.movedTo(folder).toToml();
        page.code(study.reader.toToml());
        if (study.worst.isPresent()) {
            files.put(CASE, text);
        }
        files.put(JSON, json(study, true) + "\n");
        try (FolderUpdate update = FolderUpdate.open(folder)) {
            String name = ResultFolder.reportName(folder, "limit");
            files.put(name, page.text());
            update.put(files.contents());
            update.remove(Files.exists(folder.resolve(JSON)) ? OPTIONAL : List.of());
            update.commit();
            return new Written(folder, folder.resolve(name), files.warnings());
        }
    }
}
