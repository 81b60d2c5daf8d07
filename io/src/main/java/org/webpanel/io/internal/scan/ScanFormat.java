package org.webpanel.io.internal.scan;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.webpanel.io.internal.table.TableSource;

/** The formats of scan files. A file is known by its first bytes, and by its name only where they do not tell. */
enum ScanFormat {
    PLY,
    OBJ,
    LAS;

    /** This is the byte-order mark of UTF-8, read one character to a byte. */
    private static final String BYTE_ORDER_MARK = "\u00EF\u00BB\u00BF";

    private static final Pattern PLY_START = Pattern.compile("(?i)ply[ \\t]*[\\r\\n]");
    private static final Pattern OBJ_VERTEX = Pattern.compile("(?m)^v(?:[ \\t]++[-+.0-9eE]++){3}");
    private static final Pattern OTHER_SCANS = Pattern.compile("stl|pcd|ptx|rcp|rcs|fls|zfs|glb|gltf|fbx");

    /** Returns nothing for what may be a table, and refuses a scan in a format that is not read. */
    static Optional<ScanFormat> of(TableSource source) {
        // The table reader says what is wrong with a file that cannot be opened.
        if (!Files.isRegularFile(source.file()) || !Files.isReadable(source.file())) {
            return Optional.empty();
        }
        String start = start(source).replaceFirst("^" + BYTE_ORDER_MARK, "");
        String ending = source.file().toString().replaceFirst("(?s).*\\.", "").toLowerCase(Locale.ROOT);
        if (start.startsWith("LASF")) {
            return Optional.of(LAS);
        }
        if (PLY_START.matcher(start).lookingAt()) {
            return Optional.of(PLY);
        }
        if (ending.equals("obj") || OBJ_VERTEX.matcher(start).results().count() >= 3) {
            return Optional.of(OBJ);
        }
        if (ending.equals("laz")) {
            throw source.fault(LasReader.COMPRESSED);
        }
        boolean e57 = start.startsWith("ASTM-E57") || ending.equals("e57");
        if (e57 || OTHER_SCANS.matcher(ending).matches()) {
            throw source.fault("is in the format " + (e57 ? "E57" : ending.toUpperCase(Locale.ROOT))
                    + ", which cannot be read; export it as PLY or LAS, as with CloudCompare");
        }
        if (ending.equals("ply") || ending.equals("las")) {
            throw source.fault("does not begin as a " + ending.toUpperCase(Locale.ROOT)
                    + " file must; export the scan again, or end its name in .csv if it is a table");
        }
        return Optional.empty();
    }

    private static String start(TableSource source) {
        try (InputStream in = Files.newInputStream(source.file())) {
            return new String(in.readNBytes(4096), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    ScanPoints read(TableSource source) {
        ScanPoints points = new ScanPoints(source);
        try (InputStream in = Files.newInputStream(source.file())) {
            long size = Files.size(source.file());
            if (size > source.limits().fileBytes()) {
                throw source.fault("is past the limit of 2 GB for a data file; crop the scan to the panel, or thin it");
            }
            ScanInput input = new ScanInput(source, in, size);
            input.skip(start(source).startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length() : 0);
            switch (this) {
                case PLY -> PlyReader.read(source, input, points);
                case OBJ -> ObjReader.read(input, points);
                case LAS -> LasReader.read(source, input, points);
            }
        } catch (EOFException e) {
            throw source.fault("ends before its first point; the file is cut short, so copy or export it again");
        } catch (IOException e) {
            throw source.fault("cannot be read to its end; check the disk, and copy the file again");
        }
        if (points.cloud.size() == 0) {
            throw source.fault("holds no valid points; export the scan again");
        }
        return points;
    }
}
