package org.webpanel.study.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.webpanel.io.internal.folder.OutputFiles;
import org.webpanel.io.internal.folder.ResultFolder;
import org.webpanel.io.internal.folder.Written;
import org.webpanel.postprocess.Result;
import org.webpanel.report.internal.page.Supplement;
import org.webpanel.solver.Status;

/** Saves the files of one run. */
public final class RunFiles {
    private RunFiles() {}

    public static Written save(Result result, Supplement supplement, Path folder) throws IOException {
        OutputFiles files = OutputFiles.of(result, supplement);
        List<String> warnings = new ArrayList<>(files.warnings());
        Path target = ResultFolder.write(folder, files.contents(), result.status() == Status.CONVERGED);
        if (!target.equals(folder)) {
            warnings.add(folder + " holds an earlier result that converged. It is untouched, and this one is in "
                    + target + ".");
        }
        return new Written(target, target.resolve(OutputFiles.REPORT), List.copyOf(warnings));
    }
}
