package org.webpanel.io.internal.scan;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.webpanel.io.internal.text.Spelling;

/**
 * The header of a PLY file (Turk 1994), which lists the file's elements in their order.
 *
 * @param format one of {@link #FORMATS}
 */
record PlyHeader(String format, List<Element> elements) {
    private static final List<String> FORMATS = List.of("ascii", "binary_little_endian", "binary_big_endian");
    private static final int MOST_ROWS = 10_000;

    /** The type of a value, with its size in bytes and its other name. */
    enum ValueType {
        CHAR(1, "int8"),
        UCHAR(1, "uint8"),
        SHORT(2, "int16"),
        USHORT(2, "uint16"),
        INT(4, "int32"),
        UINT(4, "uint32"),
        INT64(8, "long"),
        UINT64(8, "ulong"),
        FLOAT(4, "float32"),
        DOUBLE(8, "float64");

        final int bytes;
        private final String alias;

        ValueType(int bytes, String alias) {
            this.bytes = bytes;
            this.alias = alias;
        }

        double read(ByteBuffer buffer) {
            return switch (this) {
                case CHAR -> buffer.get();
                case UCHAR -> Byte.toUnsignedInt(buffer.get());
                case SHORT -> buffer.getShort();
                case USHORT -> Short.toUnsignedInt(buffer.getShort());
                case INT -> buffer.getInt();
                case UINT -> (double) Integer.toUnsignedLong(buffer.getInt());
                case INT64, UINT64 -> (double) buffer.getLong();
                case FLOAT -> buffer.getFloat();
                case DOUBLE -> buffer.getDouble();
            };
        }
    }

    /** A single value, or a list of values that begins with their number. */
    record Property(String name, ValueType type, Optional<ValueType> listLength) {}

    /** A run of records that have the same properties. */
    record Element(String name, long count, List<Property> properties) {}

    static PlyHeader read(ScanInput input) throws IOException {
        String format = "";
        List<Element> elements = new ArrayList<>();
        for (int row = 0; row < MOST_ROWS && input.nextRow(); row++) {
            switch (input.word(0).toLowerCase(Locale.ROOT)) {
                case "format" -> format = input.word(1);
                case "element" -> elements.add(element(input));
                case "property" -> {
                    if (elements.isEmpty()) {
                        throw input.fault("has a property before any element; export the scan again");
                    }
                    elements.get(elements.size() - 1).properties.add(property(input));
                }
                case "end_header" -> {
                    if (!FORMATS.contains(format)) {
                        throw input.fault("ends a header whose format is " + Spelling.quote(format) + ", not one of "
                                + String.join(", ", FORMATS) + "; export the scan again");
                    }
                    return new PlyHeader(format, elements);
                }
                default -> {
                    // Other rows are comments, under whatever word the program chose.
                }
            }
        }
        throw input.fault("is still in the PLY header, which has no end_header; export the scan again");
    }

    private static Element element(ScanInput input) {
        if (!input.word(2).matches("[0-9]{1,18}")) {
            throw input.fault("has " + Spelling.quote(input.word(2))
                    + " where the number of an element's records must be; export the scan again");
        }
        return new Element(input.word(1).toLowerCase(Locale.ROOT), Long.parseLong(input.word(2)), new ArrayList<>());
    }

    private static Property property(ScanInput input) {
        return input.word(1).equals("list")
                ? new Property(input.word(4), type(input, 3), Optional.of(type(input, 2)))
                : new Property(input.word(2), type(input, 1), Optional.empty());
    }

    private static ValueType type(ScanInput input, int word) {
        String name = input.word(word);
        return Arrays.stream(ValueType.values())
                .filter(type -> type.name().equalsIgnoreCase(name) || type.alias.equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(
                        () -> input.fault("has the unknown type " + Spelling.quote(name) + "; export the scan again"));
    }

    boolean isText() {
        return format.equals("ascii");
    }
}
