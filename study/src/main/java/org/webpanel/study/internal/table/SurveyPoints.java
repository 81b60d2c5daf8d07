package org.webpanel.study.internal.table;

import java.util.List;
import org.webpanel.solver.internal.shape.Readings;

/**
 * A survey as it was read, in mm.
 *
 * @param rows the row of the file that each reading came from
 * @param heightUnitGiven whether the heights' unit was stated, and not assumed
 */
record SurveyPoints(Readings readings, double[] rows, boolean heightUnitGiven, List<String> warnings) {
    long row(int reading) {
        return (long) rows[reading];
    }
}
