package org.webpanel.model.internal.survey;

import java.util.Optional;

/**
 * A place where the points lie to one side of their fit, by more than their noise explains. It shows a step that was
 * too low to be dropped, or a dent that is too sharp for the series.
 *
 * @param size the mean residual there, in mm
 */
public record LocalMisfit(double x, double y, double size) {
    /** Among a thousand cells, noise alone passes this many standard errors once in a thousand scans. */
    private static final double STANDARD_ERRORS = 5;

    /** A misfit below this share of the fitted height does not matter. */
    private static final double NEGLIGIBLE = 0.06;

    public static Optional<LocalMisfit> largest(Readings readings, SurveyFit fit, double length, double depth) {
        CellGrid grid = CellGrid.of(length, depth, Math.sqrt(length * depth) / 35);
        double[] sums = new double[grid.size()];
        int[] counts = new int[grid.size()];
        for (int k = 0; k < readings.size(); k++) {
            int cell = grid.cell(readings.x()[k], readings.y()[k]);
            sums[cell] += fit.residual(k);
            counts[cell]++;
        }
        Optional<LocalMisfit> largest = Optional.empty();
        double least = NEGLIGIBLE * fit.height();
        for (int cell = 0; cell < sums.length; cell++) {
            double size = Math.abs(sums[cell]) / Math.max(1, counts[cell]);
            if (size > least && size * Math.sqrt(counts[cell]) > STANDARD_ERRORS * fit.rootMeanSquare()) {
                least = size;
                largest = Optional.of(new LocalMisfit(grid.centreX(cell), grid.centreY(cell), size));
            }
        }
        return largest;
    }
}
