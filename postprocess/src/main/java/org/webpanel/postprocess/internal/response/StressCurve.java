package org.webpanel.postprocess.internal.response;

import java.util.Arrays;
import java.util.function.DoubleConsumer;

/** The stress at one point of one face against the load, on one branch: a cubic in each interval. */
public final class StressCurve {
    private final double[] loads;

    /** Each interval has four coefficients, by ascending powers of the load past its start. */
    private final double[] coefficients;

    /** The turning points are kept in ascending order of load. */
    private final double[] turnLoads;

    private final double[] turnStresses;

    /** Each interval has its own rates of stress where it starts ({@code leaving}) and ends ({@code arriving}). */
    StressCurve(double[] loads, double[] stresses, double[] leaving, double[] arriving) {
        this.loads = loads;
        coefficients = new double[4 * Math.max(1, loads.length - 1)];
        coefficients[0] = stresses[0];
        double[] turns = new double[3 * loads.length];
        int count = 0;
        for (int k = 0; k + 1 < loads.length; k++) {
            double width = loads[k + 1] - loads[k];
            double chord = (stresses[k + 1] - stresses[k]) / width;
            double c1 = leaving[k];
            double c2 = (3 * chord - 2 * c1 - arriving[k]) / width;
            double c3 = (c1 + arriving[k] - 2 * chord) / (width * width);
            coefficients[4 * k] = stresses[k];
            coefficients[4 * k + 1] = c1;
            coefficients[4 * k + 2] = c2;
            coefficients[4 * k + 3] = c3;
            if (k > 0 && arriving[k - 1] * c1 <= 0) {
                turns[count++] = loads[k];
            }
            // This form of the roots of c1 + 2 c2 s + 3 c3 s² loses no digits. Complex roots fail the tests as NaN.
            double q = -(c2 + Math.copySign(Math.sqrt(c2 * c2 - 3 * c1 * c3), c2));
            for (double root : new double[] {c1 / q, q / (3 * c3)}) {
                if (root > 0 && root < width) {
                    turns[count++] = loads[k] + root;
                }
            }
        }
        turnLoads = Arrays.copyOf(turns, count);
        Arrays.sort(turnLoads);
        turnStresses = new double[count];
        Arrays.setAll(turnStresses, k -> at(turnLoads[k]));
    }

    /** A load off the branch counts as its nearer end. */
    public double at(double load) {
        double within = Math.max(loads[0], Math.min(loads[loads.length - 1], load));
        int first = 0;
        for (int count = loads.length - 1; count > 1; count -= count / 2) {
            first += loads[first + count / 2] <= within ? count / 2 : 0;
        }
        double s = within - loads[first];
        int c = 4 * first;
        return coefficients[c] + s * (coefficients[c + 1] + s * (coefficients[c + 2] + s * coefficients[c + 3]));
    }

    /** Gives the stress at each turning point that the load passes, and then at the load where it arrives. */
    public void travel(double from, double to, DoubleConsumer stresses) {
        for (int k = 0; k < turnLoads.length; k++) {
            int turn = to > from ? k : turnLoads.length - 1 - k;
            if ((turnLoads[turn] - from) * (to - turnLoads[turn]) > 0) {
                stresses.accept(turnStresses[turn]);
            }
        }
        stresses.accept(at(to));
    }

    public double lowestLoad() {
        return loads[0];
    }

    public double highestLoad() {
        return loads[loads.length - 1];
    }

    /** Gives its stresses from end to end, among them the least and the greatest. */
    public void sweep(DoubleConsumer stresses) {
        stresses.accept(at(lowestLoad()));
        travel(lowestLoad(), highestLoad(), stresses);
    }
}
