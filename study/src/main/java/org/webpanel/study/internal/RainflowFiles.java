package org.webpanel.study.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.webpanel.postprocess.internal.export.CycleTable;
import org.webpanel.postprocess.internal.report.OutputFiles;
import org.webpanel.study.internal.table.HistoryReader;
import org.webpanel.study.internal.table.TableSource;

/** The files that {@code rainflow} reads and writes. */
public final class RainflowFiles {
    public static final String TABLE = "cycles.csv";

    private RainflowFiles() {}

    /** The values are taken as they are, in any unit. Empty text stands for an option that was not given. */
    public static CycleTable count(Path file, String column, String sheet, String decimal, boolean repeated) {
        TableSource source = new TableSource(
                file, sheet, decimal, column.isEmpty() ? List.of() : List.of(column), option -> "--" + option);
        return new CycleTable(HistoryReader.read(source, "", Units.fixedStresses(), false), repeated);
    }

    /** Returns any warnings. */
    public static List<String> save(CycleTable cycles, Path folder) throws IOException {
        OutputFiles files = new OutputFiles();
        files.draw(cycles::figures);
        ResultFolder.addLarge(folder, TABLE, cycles::writeCsv);
        ResultFolder.add(folder, files.contents());
        return files.warnings();
    }
}
