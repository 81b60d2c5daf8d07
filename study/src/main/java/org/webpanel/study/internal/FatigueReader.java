package org.webpanel.study.internal;

import java.util.Map;
import java.util.Optional;
import org.webpanel.postprocess.Fatigue;
import org.webpanel.postprocess.SnCurve;
import org.webpanel.postprocess.internal.fatigue.Loading;
import org.webpanel.study.internal.table.HistoryReader;
import org.webpanel.study.internal.table.TableSource;

/** Reads a case's {@code [fatigue]}. */
final class FatigueReader {
    static final Map<String, String> KEYS = Map.of(
            "fatigue", "ratio history curve cycles repeats gamma_Ff gamma_Mf miner_limit span",
            "fatigue.history", DataFiles.TABLE_KEYS + " column",
            "fatigue.curve", "strength slope threshold cutoff knee second_slope");

    private FatigueReader() {}

    static Fatigue read(Entry table, Units units, DataFiles files) {
        Optional<Entry> history = table.find("history");
        refuse(
                table,
                history.isPresent() ? "ratio" : "repeats",
                history.isPresent()
                        ? "cannot stand beside history; give one of the two"
                        : "counts the blocks of a history; with a ratio, give cycles");
        if (history.isPresent()) {
            refuse(table, "cycles", "goes with a ratio; with a history, give repeats");
        }
        Fatigue fatigue = history.map(entry -> history(entry, units, files))
                .orElseGet(() -> Fatigue.ofRatio(table.require("ratio", "ratio = 0.4, or give history = \"gauge.csv\"")
                        .number()));
        fatigue = table.find(history.isPresent() ? "repeats" : "cycles")
                .map(Entry::number)
                .map(fatigue::withRepeats)
                .orElse(fatigue);
        fatigue = table.find("curve")
                .map(entry -> curve(entry, units))
                .map(fatigue::withCurve)
                .orElse(fatigue);
        fatigue = table.find("miner_limit")
                .map(Entry::number)
                .map(fatigue::withMinerLimit)
                .orElse(fatigue);
        fatigue = table.find("span").map(units::length).map(fatigue::withSpan).orElse(fatigue);
        return fatigue.withPartialFactors(
                table.find("gamma_Ff").map(Entry::number).orElse(1.0),
                table.find("gamma_Mf").map(Entry::number).orElse(1.0));
    }

    private static Fatigue history(Entry entry, Units units, DataFiles files) {
        double youngsModulus = units.elasticMaterial().youngsModulus();
        TableSource source = files.source(entry, entry.find("column").stream().toList());
        return files.readOnce(entry, "E = " + youngsModulus, Fatigue.class, () -> {
            HistoryReader.History history = HistoryReader.read(source, youngsModulus);
            return Loading.ofHistory(history.reversals(), history.warnings());
        });
    }

    private static void refuse(Entry table, String name, String problem) {
        table.find(name).ifPresent(entry -> {
            throw entry.fault(problem);
        });
    }

    private static SnCurve curve(Entry entry, Units units) {
        if (entry.kind != Entry.Kind.TABLE) {
            return SnCurve.named(entry.text());
        }
        SnCurve curve = SnCurve.of(
                units.stress(entry.require("strength", "{ strength = 110, slope = 3 }")),
                entry.find("slope").map(Entry::number).orElse(3.0));
        curve = entry.find("threshold")
                .map(units::stress)
                .map(curve::withFatigueLimit)
                .orElse(curve);
        curve = entry.find("cutoff").map(units::stress).map(curve::withCutOff).orElse(curve);
        String knee = "knee = 5e6 with second_slope = 5";
        return entry.find("knee").isEmpty() && entry.find("second_slope").isEmpty()
                ? curve
                : curve.withKnee(
                        entry.require("knee", knee).number(),
                        entry.require("second_slope", knee).number());
    }
}
