package org.webpanel.postprocess.internal.fatigue;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.OptionalDouble;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.model.internal.Numbers;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.Result;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;

/**
 * The top weld's bending stress by Maeda and Okura (1981), equation 21, from the larger of two modes along the panel.
 *
 * @param note names the mode, or says why there is no estimate
 */
public record SingleModeEstimate(OptionalDouble stress, String note) {
    /**
     * These rows of their Table 1 are for n = 1, and for half-waves of b/2 and b/3. Each has C2 and its exponent at
     * w0 = 0.2 t, and then at 0.5 t.
     */
    private static final double[][] LAWS = {{0.0322, 1.98, 0.1923, 1.57}, {0.0108, 2.30, 0.1174, 1.76}};

    /** A half-wave's length may differ from the table's by this fraction. */
    private static final double MISFIT = 0.1;

    private static final int INTERVALS = 240;

    public static SingleModeEstimate of(Result result, double peakFactor) {
        Panel panel = result.panel();
        Load load = result.load().times(peakFactor);
        if (load.pressure() != 0) {
            return new SingleModeEstimate(OptionalDouble.empty(), "does not apply under pressure");
        }
        if (Math.abs(load.psi() + 1) > 1e-9
                || load.tau() != 0
                || load.sigma() <= 0
                || !panel.stiffeners().isEmpty()) {
            return new SingleModeEstimate(OptionalDouble.empty(), "is for pure bending with no stiffener");
        }
        double[] x = Grid.evenly(0, panel.length(), INTERVALS);
        double[] section = Collections.max(
                Arrays.asList(result.last()
                        .field(Quantity.INITIAL_DEFLECTION)
                        .on(x, Grid.evenly(panel.depth() / 2, panel.depth(), 50))),
                Comparator.comparingDouble(Vectors::largest));
        SingleModeEstimate best =
                new SingleModeEstimate(OptionalDouble.empty(), "needs a mode whose half-wave is b/2 or b/3 long");
        double largest = 1e-6;
        for (int row = 0; row < LAWS.length; row++) {
            double waves = (row + 2) * panel.length() / panel.depth();
            long m = Math.round(waves);
            double amplitude = Math.abs(Vectors.dot(
                            section,
                            Arrays.stream(x)
                                    .map(at -> StrictMath.sin(m * Math.PI * at / panel.length()))
                                    .toArray()))
                    * 2
                    / INTERVALS
                    / panel.thickness();
            if (Math.abs(m / waves - 1) <= MISFIT && amplitude > largest) {
                largest = amplitude;
                best = new SingleModeEstimate(
                        OptionalDouble.of(panel.eulerStress()
                                * powerLaw(LAWS[row], amplitude, load.sigma() / panel.eulerStress())),
                        "from m = " + m + " at " + Numbers.rounded(amplitude, 2) + " t"
                                + (amplitude < 0.199 || amplitude > 0.501 ? ", outside the table's 0.2 t to 0.5 t" : "")
                                + (panel.transverse().isPresent() ? ", for the panel alone" : ""));
            }
        }
        return best;
    }

    /** Table 1 gives two amplitudes. Others use a power law through them. */
    private static double powerLaw(double[] law, double amplitude, double load) {
        double low = law[0] * StrictMath.pow(load, law[1]);
        double high = law[2] * StrictMath.pow(load, law[3]);
        return low * StrictMath.pow(high / low, StrictMath.log(amplitude / 0.2) / StrictMath.log(0.5 / 0.2));
    }
}
