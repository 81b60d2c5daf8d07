package org.webpanel.verification.internal;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.webpanel.postprocess.Result;
import org.webpanel.solver.Edge;
import org.webpanel.study.Case;

/** A folder of case files with their independently computed values. */
final class ReferenceCases extends Topic {
    private final String folder;
    private final double tolerance;
    private final double bucklingTolerance;

    private ReferenceCases(String title, String folder, double tolerance, double bucklingTolerance) {
        super(title);
        this.folder = folder;
        this.tolerance = tolerance;
        this.bucklingTolerance = bucklingTolerance;
    }

    static ReferenceCases ofPanels() {
        return new ReferenceCases("Reference panels", "panels", 0.01, 0.003);
    }

    /** A 50 by 50 grid is of second order, so 2% is what it can promise. */
    static ReferenceCases ofLinearTheory() {
        return new ReferenceCases("Finite differences against small-deflection theory", "linear", 0.02, 0.02);
    }

    /** The cells of each row of expected.csv: case, sigma_e, three buckling factors, deflection, top weld and its x. */
    static List<String[]> rows(String folder) {
        return resource(folder + "/expected.csv")
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
    }

    static Case read(String folder, String name) {
        return Case.parse(resource(folder + "/" + name + ".toml"));
    }

    @Override
    void study() {
        Check.Source source = Check.Source.RITZ;
        for (String[] row : rows(folder)) {
            Result result = solve(read(folder, row[0]));
            String name = folder + "/" + row[0] + ": ";
            IntToDoubleFunction cell = column -> Double.parseDouble(row[column]);
            double spread = cell.applyAsDouble(10);
            checks.add(Check.worstOf(IntStream.range(0, 3)
                    .mapToObj(k -> source.check(
                            name + "buckling factor",
                            cell.applyAsDouble(2 + k),
                            result.bucklingModes().get(k).factor(),
                            bucklingTolerance + spread))
                    .toList()));
            checks.add(source.check(
                    name + "deflection, mm",
                    cell.applyAsDouble(5),
                    result.last().deflection().magnitude(),
                    tolerance + spread));
            if (!row[6].isEmpty()) {
                checks.add(source.check(
                        name + "top weld, MPa",
                        cell.applyAsDouble(6),
                        result.last().weld(Edge.TOP).peakBending().magnitude(),
                        tolerance + spread));
            }
        }
    }
}
