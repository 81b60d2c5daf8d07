package org.webpanel.study.internal;

import java.util.List;
import java.util.Map;
import org.webpanel.postprocess.internal.Survey;
import org.webpanel.study.internal.table.SurveyReader;
import org.webpanel.study.internal.table.TableSource;

/** Reads a case's {@code imperfection.measured}. */
final class MeasuredShapeReader {
    static final Map<String, String> KEYS =
            Map.of("imperfection.measured", DataFiles.TABLE_KEYS + " columns height_unit across");

    private MeasuredShapeReader() {}

    static Survey read(Entry entry, DataFiles files, double length, double depth) {
        TableSource source = files.source(
                entry,
                entry.find("columns")
                        .map(list -> list.list("[\"x\", \"y\", \"z\"]"))
                        .orElse(List.of()));
        if (entry.find("columns").isPresent()
                && source.columns().size() != 2
                && source.columns().size() != 3) {
            throw entry.closestTo("columns").fault("must name the columns of x, y and z, or of x and z");
        }
        return files.readOnce(
                entry, length + " " + depth, Survey.class, () -> SurveyReader.read(source, length, depth));
    }
}
