package org.webpanel.verification.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.model.internal.Numbers;

/** The power laws of Maeda and Okura (1981), Table 1, are compared with their element and with converged values. */
final class TableOne extends VerificationSuite {
    private static final String COARSE_MESH =
            "Table 1 carries the error of a coarse mesh: the paper's element on 4 x 8 comes near it,"
                    + " and converges to our value.";
    private static final String UNKNOWN_MESH =
            "Table 1's mesh and range of fitting are not known, so 4 x 8 and 20 to 60 sigma_e are assumed.";
    private static final double[] LOADS = Grid.evenly(20, 60, 8);

    /** These laws are equations 14, 15 and 16. */
    private record Laws(PowerLaw deflection, PowerLaw weld, PowerLaw weldByDeflection) {
        static Laws fit(NormalisedPath curve) {
            PowerLaw deflection = PowerLaw.fit(LOADS, curve.deflections());
            PowerLaw weld = PowerLaw.fit(LOADS, curve.welds());
            // As in the paper, the third law is the first two with the load eliminated.
            double exponent = weld.exponent() / deflection.exponent();
            return new Laws(
                    deflection,
                    weld,
                    new PowerLaw(weld.coefficient() / StrictMath.pow(deflection.coefficient(), exponent), exponent));
        }
    }

    private record PrintedRow(int m, int n, double amplitude, Laws printed) {
        static PrintedRow of(int m, int n, double amplitude, double... c) {
            return new PrintedRow(
                    m,
                    n,
                    amplitude,
                    new Laws(new PowerLaw(c[0], c[1]), new PowerLaw(c[2], c[3]), new PowerLaw(c[4], c[5])));
        }

        String name() {
            return "m = " + m + ", n = " + n + ", w0 = " + amplitude + " t";
        }
    }

    private static final List<PrintedRow> ROWS = List.of(
            PrintedRow.of(2, 1, 0.2, 0.00118, 1.74, 0.0322, 1.98, 67.25, 1.13),
            PrintedRow.of(2, 1, 0.5, 0.00494, 1.40, 0.1923, 1.57, 71.80, 1.11),
            PrintedRow.of(2, 2, 0.2, 0.00307, 1.53, 0.0890, 1.74, 65.56, 1.14),
            PrintedRow.of(2, 2, 0.5, 0.01264, 1.18, 0.4759, 1.36, 70.71, 1.14),
            PrintedRow.of(3, 1, 0.2, 0.00036, 1.99, 0.0108, 2.30, 99.86, 1.15),
            PrintedRow.of(3, 1, 0.5, 0.00291, 1.52, 0.1174, 1.76, 103.12, 1.16),
            PrintedRow.of(3, 2, 0.2, 0.00040, 1.99, 0.0178, 2.20, 99.79, 1.10),
            PrintedRow.of(3, 2, 0.5, 0.00490, 1.40, 0.2632, 1.59, 110.81, 1.13));

    TableOne() {
        super("Power laws (Table 1, Figures 15 and 16)");
    }

    /** These settings solve the paper's half-wave to convergence, and make the further changes. */
    static String[] converged(String... settings) {
        return Stream.concat(Stream.of("analysis={}"), Arrays.stream(settings)).toArray(String[]::new);
    }

    @Override
    void compareAll() {
        remarks.add("The laws are w/t = C1 s^d1, weld stress / sigma_e = C2 s^d2 and C3"
                + " (w/t)^d3, with s = sigma / sigma_e. They are fitted"
                + " by least squares on the logarithms, at loads from 20 to 60. The"
                + " printed weld stresses at 60 are too low, so do not"
                + " design with them. The nearly linear third law survives refinement.");
        table.add(List.of("Case", "From", "C1", "d1", "C2", "d2", "C3", "d3"));
        Comparison.Source source = Comparison.Source.paper("Table 1");
        for (PrintedRow row : ROWS) {
            String[] settings = {
                "panel.length=b/" + row.m(),
                "imperfection.modes.1.n=" + row.n(),
                "imperfection.modes.1.amplitude=" + row.amplitude() + " t"
            };
            NormalisedPath coarse = NormalisedPath.at(example("half-wave", settings), LOADS);
            NormalisedPath fine = NormalisedPath.at(example("half-wave", converged(settings)), LOADS);
            addRow(row.name(), "printed", row.printed());
            addRow("", "paper's element, 4 x 8", Laws.fit(coarse));
            addRow("", "converged", Laws.fit(fine));
            double printed = row.printed().weld().at(60);
            checks.add(
                    source.disagreement(row.name() + ": weld at 60, converged", printed, fine.lastWeld(), COARSE_MESH));
            checks.add(source.disagreement(
                    row.name() + ": weld at 60, paper's element", printed, coarse.lastWeld(), UNKNOWN_MESH));
            if (row.amplitude() == 0.5) {
                draw(
                        15,
                        DeferredPlot.DEFLECTION,
                        row,
                        row.printed().deflection(),
                        coarse.deflections(),
                        fine.deflections());
                draw(16, DeferredPlot.WELD, row, row.printed().weld(), coarse.welds(), fine.welds());
            }
        }
    }

    private void addRow(String name, String from, Laws laws) {
        List<String> cells = new ArrayList<>(List.of(name, from));
        for (PowerLaw law : List.of(laws.deflection(), laws.weld(), laws.weldByDeflection())) {
            cells.add(Numbers.brief(law.coefficient()));
            cells.add(Numbers.rounded(law.exponent(), 3));
        }
        table.add(cells);
    }

    private void draw(int figure, String label, PrintedRow row, PowerLaw printed, double[] coarse, double[] fine) {
        DeferredPlot plot = newPlot(
                "figure-" + figure + "-m" + row.m() + "-n" + row.n(),
                "Figure " + figure + ": " + row.name(),
                "",
                label,
                DeferredPlot.LOAD);
        plot.curve("Converged", fine, LOADS);
        plot.curve("Paper's element, 4 × 8", coarse, LOADS);
        plot.curve("Printed law", Arrays.stream(LOADS).map(printed::at).toArray(), LOADS);
    }
}
