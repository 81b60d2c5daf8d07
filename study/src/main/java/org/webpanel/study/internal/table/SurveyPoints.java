package org.webpanel.study.internal.table;

import java.util.List;
import org.webpanel.solver.internal.shape.Readings;

/** A survey's readings as they are read, in mm, each with the row of the file that it came from. */
final class SurveyPoints {
    /** What one point takes while it is read and fitted. */
    private static final int BYTES_A_POINT = 80;

    private final TableSource source;
    private final Values x = new Values();
    private final Values y = new Values();
    private final Values z = new Values();
    private final Values rows = new Values();

    final List<String> warnings;

    /** Whether the heights' unit was stated, and not assumed. */
    final boolean heightUnitGiven;

    /** How the file was understood, for a refusal that may come of a misunderstanding. */
    final String understanding;

    /** Takes how many points are expected, or zero if that is not known. */
    SurveyPoints(Table table, long expected, boolean heightUnitGiven, String understanding) {
        this.understanding = understanding;
        source = table.source;
        warnings = table.warnings;
        this.heightUnitGiven = heightUnitGiven;
        requireRoom(expected);
    }

    private void requireRoom(long count) {
        TableLimits.requireCount(source, count, source.limits().surveyPoints(), "points", "thin the survey");
        TableLimits.requireMemory(source, BYTES_A_POINT * count);
    }

    void add(long row, double atX, double atY, double height) {
        x.accept(atX);
        y.accept(atY);
        z.accept(height);
        rows.accept((double) row);
        if (z.size() % 1000 == 1) {
            requireRoom(z.size());
        }
    }

    /** Once only. */
    Readings drain() {
        return new Readings(x.drain(), y.drain(), z.drain());
    }

    long row(int reading) {
        return (long) rows.get(reading);
    }
}
