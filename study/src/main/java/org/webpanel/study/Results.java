package org.webpanel.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.internal.export.ResultJson;
import org.webpanel.postprocess.internal.report.OutputFiles;
import org.webpanel.postprocess.internal.report.Supplement;
import org.webpanel.solver.Status;
import org.webpanel.study.internal.ResultFolder;
import org.webpanel.study.internal.check.CalculationSheet;

/** Turns a result into JSON, or into a folder of tables, plots and a report. */
public final class Results {
    /** Where a result went. */
    public interface Saved {
        /** The folder that was asked for, or its subfolder {@code incomplete}. */
        Path folder();

        /** The page to open. */
        default Path report() {
            return folder().resolve(OutputFiles.REPORT);
        }

        /** What was not written as asked, and why. */
        List<String> warnings();
    }

    private record Written(Path folder, List<String> warnings) implements Saved {}

    private Results() {}

    /** The content of {@code results.json}, on one line. */
    public static String toJson(Result result) {
        return ResultJson.of(result, false);
    }

    /**
     * Writes all files or none, replacing an earlier result in the folder and leaving other files alone. A result that
     * fell short never replaces one that converged: it goes into the subfolder {@code incomplete}.
     */
    public static Saved save(Result result, Path folder) throws IOException {
        return save(result, OutputFiles.of(result, Supplement.NONE), folder);
    }

    /** Likewise, with the verdict and the table of the girder's checks in the report. */
    public static Saved save(Result result, GirderChecks checks, Path folder) throws IOException {
        return save(result, OutputFiles.of(result, CalculationSheet.summary(checks.sheet())), folder);
    }

    private static Saved save(Result result, OutputFiles files, Path folder) throws IOException {
        List<String> warnings = new ArrayList<>(files.warnings());
        Path target = ResultFolder.write(folder, files.contents(), result.status() == Status.CONVERGED);
        if (!target.equals(folder)) {
            warnings.add(folder + " holds an earlier result that converged. It is untouched, and this one is in "
                    + target + ".");
        }
        return new Written(target, List.copyOf(warnings));
    }
}
