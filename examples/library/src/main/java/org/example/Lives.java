package org.example;

import java.nio.file.Path;
import java.util.Locale;
import org.webpanel.postprocess.Result;
import org.webpanel.solver.Status;
import org.webpanel.study.Case;

/** Prints a table of the deflection and the fatigue life of each case file that it is given. */
public final class Lives {
    private Lives() {}

    public static void main(String[] files) {
        System.out.println("deflection,cycles");
        for (String file : files) {
            Result result = Case.read(Path.of(file)).run();
            if (result.status() != Status.CONVERGED) {
                throw new IllegalStateException(file + ": " + result.message());
            }
            double cycles = result.life()
                    .orElseThrow(() -> new IllegalArgumentException(file + " has no [fatigue]"))
                    .cycles();
            System.out.printf(
                    Locale.ROOT, "%.10g,%.10g%n", result.last().deflection().magnitude(), cycles);
        }
    }
}
