package org.webpanel.verification.internal;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.webpanel.postprocess.Result;
import org.webpanel.solver.Edge;
import org.webpanel.study.Case;

/** This suite compares a folder of case files with their independently computed values. */
class ReferenceCases extends VerificationSuite {
    private static final double RANGE_TOLERANCE = 0.015;

    private final String folder;
    private final double tolerance;
    private final double bucklingTolerance;

    ReferenceCases(String title, String folder, double tolerance, double bucklingTolerance) {
        super(title);
        this.folder = folder;
        this.tolerance = tolerance;
        this.bucklingTolerance = bucklingTolerance;
    }

    static ReferenceCases ofPanels() {
        return new ReferenceCases("Reference panels", "panels", 0.01, 0.003);
    }

    static ReferenceCases ofGirders() {
        return new ReferenceCases("Reference girders", "girders", 0.01, 0.003);
    }

    /** A 50 by 50 grid is of second order, so 2% is what it can promise. */
    static ReferenceCases ofLinearTheory() {
        return new ReferenceCases("Finite differences against small-deflection theory", "linear", 0.02, 0.02);
    }

    /**
     * A row of expected.csv holds the case, sigma_e, three buckling factors, the deflection, the top weld's stress and
     * its x, the fatigue range and its x, and the spread.
     */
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

    /** A suite that does more with each result overrides this method. */
    void onResult(String name, Result result) {}

    @Override
    void compareAll() {
        Comparison.Source source = Comparison.Source.RITZ;
        for (String[] row : rows(folder)) {
            Result result = solve(read(folder, row[0]));
            String name = folder + "/" + row[0] + ": ";
            IntToDoubleFunction cell = column -> Double.parseDouble(row[column]);
            double spread = cell.applyAsDouble(10);
            addWorstOf(
                    3,
                    k -> source.check(
                            name + "buckling factor",
                            cell.applyAsDouble(2 + k),
                            result.bucklingModes().get(k).factor(),
                            bucklingTolerance + spread));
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
            if (!row[8].isEmpty()) {
                checks.add(source.check(
                        name + "fatigue range, MPa",
                        cell.applyAsDouble(8),
                        result.life().orElseThrow().range().value(),
                        RANGE_TOLERANCE + spread));
            }
            onResult(row[0], result);
        }
    }
}
