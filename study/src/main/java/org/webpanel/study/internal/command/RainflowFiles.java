package org.webpanel.study.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.webpanel.io.internal.export.CycleTable;
import org.webpanel.io.internal.folder.FolderUpdate;
import org.webpanel.io.internal.folder.OutputFiles;
import org.webpanel.io.internal.folder.Written;
import org.webpanel.io.internal.table.HistoryReader;
import org.webpanel.io.internal.table.TableSource;
import org.webpanel.postprocess.internal.loading.RainflowCount;
import org.webpanel.postprocess.internal.loading.RainflowSummary;
import org.webpanel.report.internal.plot.RainflowPlots;

/** The files that {@code rainflow} reads and writes. */
public final class RainflowFiles {
    private static final String TABLE = "cycles.csv";
    private static final List<String> PLOTS =
            List.of("rainflow-spectrum.png", "rainflow-spectrum.svg", "rainflow-matrix.png", "rainflow-matrix.svg");

    private RainflowFiles() {}

    /** The cycles of a history, with its column in words, its unit if any, and what was assumed in reading it. */
    public record Count(RainflowCount cycles, String column, String unit, List<String> warnings) {}

    /** The values are taken as they are, in any unit. The settings are named as their options are. */
    public static Count count(
            Path file, Map<String, String> settings, List<String> column, boolean repeated, double gate) {
        HistoryReader.History history =
                HistoryReader.readUnconverted(new TableSource(file, settings, column, option -> "--" + option));
        RainflowCount cycles = new RainflowCount(history.reversals(), repeated, gate);
        List<String> warnings = new ArrayList<>(history.warnings());
        if (cycles.total() == 0) {
            warnings.add(
                    cycles.belowGate() > 0
                            ? "Every cycle is below the gate, which is in the file's own unit."
                            : "The history has no cycle: all its values are equal. Check the file and its column.");
        }
        return new Count(cycles, history.column(), history.unit(), warnings);
    }

    /** A count with no cycle has no plots, so those of an earlier count are removed. */
    public static Written save(RainflowSummary summary, String unit, Path folder) throws IOException {
        OutputFiles files = new OutputFiles();
        files.draw(() -> RainflowPlots.of(summary, unit));
        files.put("rainflow-matrix.csv", CycleTable.matrixCsv(summary.matrix()));
        try (FolderUpdate update = FolderUpdate.open(folder)) {
            update.put(TABLE, text -> CycleTable.writeCsv(summary.cycles(), text));
            update.put(files.contents());
            update.remove(PLOTS);
            update.commit();
        }
        return new Written(folder, folder.resolve(TABLE), files.warnings());
    }
}
