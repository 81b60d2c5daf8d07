package org.webpanel.study.internal.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.webpanel.analysis.internal.run.PanelResult;
import org.webpanel.io.internal.casefile.CaseReader;
import org.webpanel.io.internal.casefile.ExperimentDesign;
import org.webpanel.io.internal.casefile.Factor;
import org.webpanel.io.internal.export.CsvText;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.text.Names;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.State;
import org.webpanel.solver.Edge;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.internal.FactorisationCache;

/** One run of a study as a row of {@code results.csv}. The columns are promised: add to their end, but change none. */
final class RunRow {
    static final List<String> RESULTS = List.of(
            "status",
            "buckling_factor",
            "deflection",
            "top_bending",
            "error_estimate",
            "fatigue_range",
            "fatigue_cycles",
            "message",
            "initial_deflection",
            "largest_bending",
            "fatigue_damage",
            "fatigue_cracks",
            "fatigue_weld",
            "fatigue_x",
            "notes");

    static final String FAILED = "failed";

    private RunRow() {}

    static String header(ExperimentDesign design) {
        return "run," + design.factors().stream().map(Factor::key).collect(Collectors.joining(",")) + ","
                + String.join(",", RESULTS);
    }

    /**
     * Solves one run and returns its row. A failure of that run becomes the row's message and does not stop the study.
     */
    static String of(CaseReader base, ExperimentDesign design, int run, FactorisationCache cache) {
        List<String> cells = new ArrayList<>(List.of(Integer.toString(run + 1)));
        design.factors().forEach(factor -> cells.add(design.value(factor, run).replace("\"", "")));
        Map<String, String> results = new HashMap<>();
        try {
            CaseReader reader = base.with(design.settings(run));
            for (int k = 0; k < design.factors().size(); k++) {
                cells.set(k + 1, reader.converted(design.factors().get(k).key()));
            }
            results = results(reader.job().run(cache));
        } catch (InvalidInputException e) {
            results.putAll(Map.of("status", FAILED, "message", e.key() + ": " + e.problem()));
        } catch (RuntimeException e) {
            results.putAll(
                    Map.of("status", FAILED, "message", "webpanel itself failed (" + e + "); please report this"));
        }
        for (String name : RESULTS) {
            cells.add(results.getOrDefault(name, ""));
        }
        return CsvText.row(cells);
    }

    private static Map<String, String> results(PanelResult result) {
        Map<String, String> cells = new HashMap<>();
        BiConsumer<String, Double> number = (name, value) -> cells.put(name, Numbers.exact(value));
        cells.put("status", Names.key(result.status()));
        cells.put("message", result.message());
        result.bucklingModes().stream().findFirst().ifPresent(mode -> number.accept("buckling_factor", mode.factor()));
        State last = result.last();
        number.accept(
                "initial_deflection",
                last.field(Quantity.INITIAL_DEFLECTION).peak().magnitude());
        // A state short of the load would pass for the one that was asked for.
        if (last.factor() == 1) {
            number.accept("deflection", last.deflection().magnitude());
            number.accept("top_bending", last.weld(Edge.TOP).peakBending().magnitude());
            number.accept(
                    "largest_bending",
                    result.panel().welds().stream()
                            .mapToDouble(weld -> last.weld(weld).peakBending().magnitude())
                            .max()
                            .orElseThrow());
            result.errorEstimate().ifPresent(error -> number.accept("error_estimate", error));
            cells.put("notes", String.join(" ", result.notes()));
        }
        result.life().ifPresent(life -> {
            number.accept("fatigue_range", life.range().value());
            number.accept("fatigue_cycles", life.cycles());
            number.accept("fatigue_damage", life.damage());
            cells.put("fatigue_x", Numbers.rounded(life.range().x(), 6));
            cells.put("fatigue_cracks", life.isEnough() ? "0" : "1");
            cells.put("fatigue_weld", life.weld().name());
        });
        return cells;
    }
}
