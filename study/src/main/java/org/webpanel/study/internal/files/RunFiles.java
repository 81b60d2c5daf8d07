package org.webpanel.study.internal.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.internal.report.OutputFiles;
import org.webpanel.postprocess.internal.report.Supplement;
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
