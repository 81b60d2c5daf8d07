package org.webpanel.io.internal.scan;

import java.io.IOException;

/** Reads the vertices of a Wavefront OBJ file. Faces, normals and a vertex's colour say nothing more of the shape. */
final class ObjReader {
    private ObjReader() {}

    static void read(ScanInput input, ScanPoints points) throws IOException {
        while (input.nextRow()) {
            if (input.startsWith('v')) {
                points.add(input.number(1), input.number(2), input.number(3));
            }
        }
    }
}
