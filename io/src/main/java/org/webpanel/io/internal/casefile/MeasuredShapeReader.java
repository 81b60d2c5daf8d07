package org.webpanel.io.internal.casefile;

import java.util.List;
import java.util.Map;
import org.webpanel.io.internal.scan.MeasuredFile;
import org.webpanel.io.internal.table.TableSource;
import org.webpanel.model.internal.survey.Survey;

/** Reads a case's {@code imperfection.measured}. */
final class MeasuredShapeReader {
    static final Map<String, String> KEYS =
            Map.of("imperfection.measured", DataFiles.TABLE_KEYS + " columns height_unit across corners");

    /** A scan's points with no position are always passed over, so {@code gaps} does no harm. */
    private static final List<String> SCAN_KEYS = List.of("file", "unit", "corners", "gaps");

    private static final String CORNERS = "[[0, 0, 0], [1.5, 0, 0], [0, 0, 1.2]]";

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
        List<double[]> corners =
                entry.find("corners").map(MeasuredShapeReader::corners).orElse(List.of());
        return files.readOnce(entry, length + " " + depth, Survey.class, () -> {
            if (MeasuredFile.isScanFormat(source)) {
                refuseTableKeys(entry);
            }
            return new MeasuredFile(source, corners, length, depth).read();
        });
    }

    private static void refuseTableKeys(Entry entry) {
        entry.members.forEach((name, member) -> {
            if (!SCAN_KEYS.contains(name)) {
                throw member.fault("is only for a table, and not for a PLY, OBJ or LAS file; remove it");
            }
        });
    }

    private static List<double[]> corners(Entry entry) {
        List<Entry> corners = entry.list(CORNERS);
        if (corners.size() != 3
                || corners.stream().anyMatch(corner -> corner.kind != Entry.Kind.LIST || corner.members.size() != 3)) {
            throw entry.fault("must be the panel's bottom left, bottom right and top left, each with three"
                    + " coordinates, as in " + CORNERS);
        }
        return corners.stream()
                .map(corner ->
                        corner.list(CORNERS).stream().mapToDouble(Entry::number).toArray())
                .toList();
    }
}
