package org.webpanel.io.internal.scan;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.IntStream;
import org.webpanel.io.internal.scan.PlyHeader.Element;
import org.webpanel.io.internal.scan.PlyHeader.Property;
import org.webpanel.io.internal.scan.PlyHeader.ValueType;
import org.webpanel.io.internal.table.TableSource;
import org.webpanel.io.internal.text.Spelling;
import org.webpanel.solver.InvalidInputException;

/**
 * Reads the vertices of a PLY file. It walks through the other elements too, since only the file's end shows that the
 * header's counts were right and that no face was taken for a vertex.
 */
final class PlyReader {
    private static final String REMEDY = "; the file is cut short or its header is wrong, so copy or export it again";

    private final TableSource source;
    private final ScanInput input;
    private final ScanPoints points;
    private final PlyHeader header;

    private PlyReader(TableSource source, ScanInput input, ScanPoints points) throws IOException {
        this.source = source;
        this.input = input;
        this.points = points;
        header = PlyHeader.read(input);
    }

    static void read(TableSource source, ScanInput input, ScanPoints points) throws IOException {
        new PlyReader(source, input, points).readElements();
    }

    private void readElements() throws IOException {
        Element vertices = header.elements().stream()
                .filter(element -> element.name().equals("vertex"))
                .findFirst()
                .orElseThrow(() -> source.fault("has no element called vertex; export the scan as a point cloud"));
        int[] axes = IntStream.range(0, 3).map(axis -> findAxis(vertices, axis)).toArray();
        requireBytes();
        points.requireRoom(vertices.count());
        input.bytes(0).order(header.format().contains("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        for (Element element : header.elements()) {
            boolean wanted = element.equals(vertices);
            Property[] properties = element.properties().toArray(Property[]::new);
            double[] values = new double[properties.length];
            long record = 0;
            try {
                for (; record < element.count() && properties.length > 0; record++) {
                    if (!header.isText()) {
                        readBinary(properties, values);
                    } else if (!input.nextRow()) {
                        throw new EOFException();
                    } else if (wanted) {
                        readText(properties, axes, values);
                    }
                    if (wanted) {
                        points.add(values[axes[0]], values[axes[1]], values[axes[2]]);
                    }
                }
            } catch (EOFException e) {
                throw claimsTooMany(element, "the file ends after " + record);
            }
        }
        // Some programs end a binary file with a line end.
        if (header.isText() ? input.nextRow() : input.remaining() > 2) {
            throw source.fault("goes on after the last record that its header claims; export it again");
        }
    }

    /** Returns the number of the property that holds a coordinate, and notes its precision. */
    private int findAxis(Element vertices, int axis) {
        String name = "xyz".substring(axis, axis + 1);
        List<Property> properties = vertices.properties();
        int index = IntStream.range(0, properties.size())
                .filter(k -> properties.get(k).name().equalsIgnoreCase(name)
                        && properties.get(k).listLength().isEmpty())
                .findFirst()
                .orElseThrow(() ->
                        source.fault("has no property " + name + " in its vertices; export the scan with x, y and z"));
        ValueType type = properties.get(index).type();
        points.singlePrecision[axis] = type == ValueType.FLOAT && !header.isText();
        points.steps[axis] = type == ValueType.FLOAT || type == ValueType.DOUBLE ? 0 : 1;
        return index;
    }

    /** Compares the header with the file's size before anything is read. In text, a value takes two bytes or more. */
    private void requireBytes() {
        long left = input.remaining() + (header.isText() ? 1 : 0);
        for (Element element : header.elements()) {
            long least = element.properties().stream()
                    .mapToLong(property ->
                            header.isText() ? 2 : property.listLength().orElse(property.type()).bytes)
                    .sum();
            if (least > 0 && element.count() > left / least) {
                throw claimsTooMany(element, "the file has room for " + left / least + " at most");
            }
            left -= least * element.count();
        }
    }

    private InvalidInputException claimsTooMany(Element element, String finding) {
        return source.fault("its header claims " + element.count() + " "
                + (element.name().equals("vertex") ? "points" : "records of " + Spelling.quote(element.name()))
                + ", but " + finding + REMEDY);
    }

    private void readBinary(Property[] properties, double[] values) throws IOException {
        for (int k = 0; k < properties.length; k++) {
            ValueType first = properties[k].listLength().orElse(properties[k].type());
            values[k] = first.read(input.bytes(first.bytes));
            if (properties[k].listLength().isPresent()) {
                if (!(values[k] >= 0 && values[k] <= Integer.MAX_VALUE)) {
                    throw source.fault("has a list of an impossible length" + REMEDY);
                }
                input.skip(((long) values[k]) * properties[k].type().bytes);
            }
        }
    }

    private void readText(Property[] properties, int[] axes, double[] values) {
        int word = 0;
        for (int k = 0; k < properties.length && word <= input.words(); k++, word++) {
            if (properties[k].listLength().isPresent()) {
                word += (int) Math.max(0, Math.min(input.words(), input.number(word)));
            } else if (k == axes[0] || k == axes[1] || k == axes[2]) {
                values[k] = input.number(word);
            }
        }
        if (word != input.words()) {
            throw input.fault(
                    "has " + input.words() + " values, which are not those that the header gives a vertex" + REMEDY);
        }
    }
}
