package org.webpanel.io.internal.casefile;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.webpanel.io.internal.table.HistoryReader;
import org.webpanel.io.internal.table.SpectrumReader;
import org.webpanel.io.internal.table.TableSource;
import org.webpanel.postprocess.SnCurve;
import org.webpanel.postprocess.internal.fatigue.FatigueCase;
import org.webpanel.postprocess.internal.loading.Calibration;
import org.webpanel.postprocess.internal.loading.FatigueLoading;
import org.webpanel.postprocess.internal.loading.LoadingNames;
import org.webpanel.postprocess.internal.loading.RepeatedLoad;

/** Reads a case's {@code [fatigue]}. */
final class FatigueReader {
    static final Map<String, String> KEYS = Map.of(
            "fatigue",
            "ratio history spectrum curve cycles repeats gamma_Ff gamma_Mf miner_limit span",
            "fatigue.history",
            DataFiles.TABLE_KEYS + " column permanent positive",
            "fatigue.spectrum",
            DataFiles.TABLE_KEYS + " columns permanent positive",
            "fatigue.curve",
            "strength slope threshold cutoff knee second_slope");

    /** The contents of a file in MPa, with the file's own sign and zero. */
    private record Readings(RepeatedLoad load, boolean strain, List<String> warnings) {}

    private FatigueReader() {}

    static FatigueCase read(Entry table, Units units, DataFiles files) {
        String key = loadingKey(table);
        Entry loading = table.require(key, "ratio = 0.4, or give history = \"gauge.csv\" or spectrum = \"ranges.csv\"");
        FatigueLoading fatigue =
                key.equals("ratio") ? FatigueLoading.ofRatio(loading.number()) : measured(key, loading, units, files);
        fatigue = repeats(table, key).map(fatigue::withRepeats).orElse(fatigue);
        SnCurve curve = table.find("curve")
                .map(entry -> curve(entry, units))
                .orElseGet(() -> SnCurve.named(FatigueLoading.DEFAULT_CURVE));
        fatigue = table.find("miner_limit")
                .map(Entry::number)
                .map(fatigue::withMinerLimit)
                .orElse(fatigue);
        fatigue = table.find("span").map(units::length).map(fatigue::withSpan).orElse(fatigue);
        fatigue = fatigue.withPartialFactors(
                table.find("gamma_Ff").map(Entry::number).orElse(1.0),
                table.find("gamma_Mf").map(Entry::number).orElse(1.0));
        return new FatigueCase(fatigue, curve);
    }

    /** Says what must be endured, without reading any file. */
    static String demand(Entry table) {
        String key = loadingKey(table);
        return LoadingNames.demand(
                key, repeats(table, key).orElse(key.equals("ratio") ? FatigueLoading.DEFAULT_CYCLES : 1));
    }

    /** Returns the one key that gives the loading, or ratio if there is none. */
    private static String loadingKey(Entry table) {
        List<String> given = Stream.of("history", "spectrum", "ratio")
                .filter(key -> table.find(key).isPresent())
                .toList();
        if (given.size() > 1) {
            refuse(table, given.get(1), "cannot stand beside " + given.get(0) + "; give one of the two");
        }
        return given.isEmpty() ? "ratio" : given.get(0);
    }

    private static Optional<Double> repeats(Entry table, String key) {
        if (key.equals("ratio")) {
            refuse(table, "repeats", "counts the passes of a history or a spectrum; with a ratio, give cycles");
            return table.find("cycles").map(Entry::number);
        }
        refuse(table, "cycles", "goes with a ratio; with a " + key + ", give repeats");
        return table.find("repeats").map(Entry::number);
    }

    private static FatigueLoading measured(String key, Entry entry, Units units, DataFiles files) {
        double modulus = units.elasticMaterial().youngsModulus();
        // The sign and the permanent stress are applied afterwards, so a study that varies them reads the file once.
        Entry file = entry.copy();
        file.members.keySet().removeAll(List.of("permanent", "positive"));
        Readings readings = files.readOnce(
                file,
                " E = " + modulus,
                Readings.class,
                () -> key.equals("history") ? history(file, files, modulus) : spectrum(file, files, modulus));
        if (readings.load instanceof RepeatedLoad.Spectrum spectrum
                && spectrum.means().isEmpty()) {
            refuse(entry, "positive", "gives the sign of the means, but this spectrum has none; remove it");
        }
        boolean tension = entry.find("positive")
                .map(sign -> sign.word(List.of("compression", "tension")).equals("tension"))
                .orElse(readings.strain);
        FatigueLoading fatigue = FatigueLoading.of(
                readings.load,
                new Calibration(tension ? -1 : 1, OptionalDouble.empty(), readings.strain, readings.warnings));
        return entry.find("permanent")
                .map(units::stress)
                .map(fatigue::withPermanent)
                .orElse(fatigue);
    }

    private static Readings history(Entry entry, DataFiles files, double modulus) {
        TableSource source = files.source(entry, entry.find("column").stream().toList());
        HistoryReader.History history = HistoryReader.read(source, modulus);
        return new Readings(
                RepeatedLoad.History.of(history.reversals(), history.outline()), history.strain(), history.warnings());
    }

    private static Readings spectrum(Entry entry, DataFiles files, double modulus) {
        String example = "[\"range\", \"count\"] or [\"range\", \"count\", \"mean\"]";
        List<Entry> columns =
                entry.find("columns").map(list -> list.list(example)).orElse(List.of());
        if (columns.size() < 2 || columns.size() > 3) {
            refuse(entry, "columns", "must name two or three columns, in the order " + example);
        }
        SpectrumReader.Spectrum spectrum = SpectrumReader.read(files.source(entry, columns), modulus);
        return new Readings(
                RepeatedLoad.Spectrum.of(spectrum.ranges(), spectrum.counts(), spectrum.means()),
                spectrum.strain(),
                spectrum.warnings());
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
