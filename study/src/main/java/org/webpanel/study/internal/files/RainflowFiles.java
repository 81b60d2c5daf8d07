package org.webpanel.study.internal.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.webpanel.postprocess.internal.export.CycleTable;
import org.webpanel.postprocess.internal.report.OutputFiles;
import org.webpanel.study.internal.table.HistoryReader;
import org.webpanel.study.internal.table.TableSource;

/** The files that {@code rainflow} reads and writes. */
public final class RainflowFiles {
    private static final String TABLE = "cycles.csv";

    private RainflowFiles() {}

    /** The cycles of a history, its column in words, and what was assumed in reading it. */
    public record Count(CycleTable cycles, String column, List<String> warnings) {}

    /** The values are taken as they are, in any unit. The settings are named as their options are. */
    public static Count count(Path file, Map<String, String> settings, List<String> column, boolean repeated) {
        HistoryReader.History history =
                HistoryReader.readUnconverted(new TableSource(file, settings, column, option -> "--" + option));
        return new Count(new CycleTable(history.reversals(), repeated), history.column(), history.warnings());
    }

    public static Written save(CycleTable cycles, Path folder) throws IOException {
        OutputFiles files = new OutputFiles();
        files.draw(cycles::figures);
        ResultFolder.addLarge(folder, TABLE, cycles::writeCsv);
        ResultFolder.add(folder, files.contents());
        return new Written(folder, folder.resolve(TABLE), files.warnings());
    }
}
