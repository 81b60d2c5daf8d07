package org.webpanel.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.webpanel.io.internal.export.ResultJson;
import org.webpanel.postprocess.Result;
import org.webpanel.report.internal.page.Supplement;
import org.webpanel.study.internal.command.RunFiles;

/** These methods turn a result into JSON, or into a folder of tables, plots and a report. */
public final class Results {
    /** This says where a result was saved. */
    public interface Saved {
        /** Returns the folder that was asked for, or its subfolder {@code incomplete}. */
        Path folder();

        /** Returns the report, which opens in a web browser. */
        Path report();

        /** Returns a sentence for each file that was not written as asked, with the reason. */
        List<String> warnings();
    }

    private Results() {}

    /** Returns the content of {@code results.json}, on one line. */
    public static String toJson(Result result) {
        return ResultJson.of(result, false);
    }

    /**
     * Writes all files or none, replacing an earlier result in the folder and leaving other files alone. A result that
     * fell short never replaces one that converged: it goes into the subfolder {@code incomplete}.
     */
    public static Saved save(Result result, Path folder) throws IOException {
        return new SavedFiles(RunFiles.save(result, Supplement.NONE, folder));
    }
}
