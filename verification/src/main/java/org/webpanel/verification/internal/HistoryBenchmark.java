package org.webpanel.verification.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.webpanel.model.internal.Numbers;
import org.webpanel.postprocess.Result;
import org.webpanel.study.Case;
import org.webpanel.study.Results;

/**
 * The benchmark times the life of a girder panel under a long history, from the case file to the verdict. The history
 * is white noise, in which two samples of three are reversals: far more than in any real record.
 */
public record HistoryBenchmark(double seconds, Result result) {
    public static HistoryBenchmark run(int samples) throws IOException {
        Path history = Files.createTempFile("webpanel-history-", ".csv");
        try {
            try (Writer text = Files.newBufferedWriter(history)) {
                SplittableRandom random = new SplittableRandom(1);
                text.write("sample,sigma\n");
                for (int k = 0; k < samples; k++) {
                    text.write(k + "," + Numbers.rounded(random.nextDouble(20, 150), 6) + "\n");
                }
            }
            long start = System.nanoTime();
            Result result = Case.parse(
                            VerificationSuite.resource("girders/flanges.toml"),
                            "fatigue={}",
                            "fatigue.history=" + history)
                    .run();
            Results.toJson(result);
            return new HistoryBenchmark((System.nanoTime() - start) * 1e-9, result);
        } finally {
            Files.delete(history);
        }
    }
}
