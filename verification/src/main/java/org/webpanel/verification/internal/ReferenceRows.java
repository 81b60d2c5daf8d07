package org.webpanel.verification.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.webpanel.postprocess.Peak;
import org.webpanel.postprocess.State;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Panel;
import org.webpanel.solver.WeldLine;
import org.webpanel.study.Case;

/** This suite compares seven girders with stored results of shell models, which were built independently of ours. */
final class ReferenceRows extends VerificationSuite {
    /** Line members stand for plates, so the two models differ by more than their meshes do. */
    static final double TOLERANCE = 0.05;

    private static final Comparison.Source SHELLS =
            new Comparison.Source(Comparison.SourceKind.INDEPENDENTLY_COMPUTED, "stored shell model");

    ReferenceRows() {
        super("Girders against shell models");
    }

    /** A row of expected.csv holds the case, the deflection, and the stress and position of each weld's peak. */
    static ShellPeaks expected(String[] row, Panel panel) {
        Map<WeldLine, Peak> welds = new LinkedHashMap<>();
        int column = 2;
        for (Edge edge : List.of(Edge.TOP, Edge.BOTTOM, Edge.LEFT, Edge.RIGHT)) {
            double stress = Double.parseDouble(row[column++]);
            double position = Double.parseDouble(row[column++]);
            welds.put(
                    WeldLine.of(edge),
                    edge.isFlange()
                            ? new Peak(stress, position, edge == Edge.TOP ? panel.depth() : 0)
                            : new Peak(stress, edge == Edge.RIGHT ? panel.length() : 0, position));
        }
        return new ShellPeaks(Double.parseDouble(row[1]), welds, 0);
    }

    /** Values keep their signs. The difference at each weld is a fraction of the girder's largest weld stress. */
    static List<Comparison> compare(String name, Comparison.Source source, ShellPeaks shells, State ours) {
        return List.of(
                source.check(
                        name + ": deflection, mm",
                        shells.deflection(),
                        ours.deflection().value(),
                        TOLERANCE),
                Comparison.worstOf(shells.welds().keySet().stream()
                        .map(line -> source.check(
                                        name + ": " + line.name() + " weld, MPa",
                                        shells.weld(line).value(),
                                        ours.weld(line).peakBending().value(),
                                        TOLERANCE)
                                .relativeTo(shells.largestStress()))
                        .toList()));
    }

    @Override
    void compareAll() {
        for (String[] row : ReferenceCases.rows("rows")) {
            Case job = ReferenceCases.read("rows", row[0]);
            checks.addAll(compare(
                    "rows/" + row[0],
                    SHELLS,
                    expected(row, job.panel()),
                    solve(job).last()));
        }
    }
}
