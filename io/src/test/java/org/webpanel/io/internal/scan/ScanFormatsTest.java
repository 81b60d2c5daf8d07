package org.webpanel.io.internal.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.webpanel.io.internal.table.TableSource;
import org.webpanel.solver.InvalidInputException;

/** Each format gives back the points that were written, and a spoilt file gets a message. */
class ScanFormatsTest {
    private static final int ROUNDS = Integer.getInteger("fuzz", 600);
    private static final List<double[]> SMALL =
            List.of(new double[] {1, 2, 3}, new double[] {120, 0, 17}, new double[] {5, 99, 64});
    private static final String TEXT_PLY = "ply\nformat ascii 1.0\nelement vertex 3\nproperty float x\n"
            + "property float y\nproperty float z\nelement face 1\nproperty list uchar int vertex_indices\n"
            + "end_header\n1 2 3\n120 0 17\n5 99 64\n3 0 1 2\n";

    @TempDir
    Path folder;

    private TableSource source(String name, byte[] bytes) throws IOException {
        return new TableSource(Files.write(folder.resolve(name), bytes), Map.of(), List.of(), key -> key);
    }

    private ScanPoints read(String name, byte[] bytes) throws IOException {
        TableSource source = source(name, bytes);
        return ScanFormat.of(source).orElseThrow().read(source);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static void assertPoints(ScanPoints read, List<double[]> written, double tolerance) {
        assertThat(read.cloud.size()).isEqualTo(written.size());
        for (int k = 0; k < written.size(); k++) {
            assertThat(new double[] {read.cloud.get(k, 0), read.cloud.get(k, 1), read.cloud.get(k, 2)})
                    .containsExactly(written.get(k), within(tolerance));
        }
    }

    private void assertRefused(String name, byte[] bytes, String... words) {
        assertThatThrownBy(() -> read(name, bytes))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(name)
                .hasMessageContainingAll(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"double", "float64", "float", "float32", "int", "uint32", "short", "ushort", "char", "uint8"})
    void binaryPlyHasAnyTypeAndByteOrder(String type) throws IOException {
        double sign = type.startsWith("u") ? 2 : -1;
        List<double[]> points = SMALL.stream()
                .map(point -> new double[] {sign * point[0], point[1], point[2]})
                .toList();
        for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
            assertPoints(read("scan.dat", ScanFiles.ply(points, order, type)), points, 1e-12);
        }
    }

    @Test
    void filesLongerThanTheBufferKeepEveryDigit() throws IOException {
        List<double[]> points = Scene.usual(1).web(6000).at(Scene.Site.GRID);
        assertPoints(read("scan.ply", ScanFiles.ply(points)), points, 1e-12);
        assertPoints(read("scan.las", ScanFiles.las(points, 2, 1, 1e-4)), points, 0.51e-4);
        assertPoints(read("scan.obj", ScanFiles.text("", "v %.6f %.12e %.18f\r", points)), points, 1e-6);
    }

    @Test
    void textPlyMayHaveOtherElementsListsAndLineEnds() throws IOException {
        String text = "\uFEFFply\nformat ascii 1.0\nobj_info none\nelement material 1\nproperty uchar red\n"
                + "element vertex 4\nproperty list uchar int tags\nproperty double z\nproperty double y\n"
                + "property float nx\nproperty double x\nend_header\n255\n"
                + "0 3 2 nan 1\n2 7 7\t1.7e1 0 0 +120 \n\n0 nan nan 0 nan\n1 4 64. 99 0 5";
        for (String end : List.of("\n", "\r\n", "\r")) {
            ScanPoints points = read("scan.ply", bytes(text.replace("\n", end)));
            assertPoints(points, SMALL, 1e-12);
            assertThat(points.invalid()).isEqualTo(1);
        }
    }

    @Test
    void onlyTheVerticesOfAnObjFileArePoints() throws IOException {
        String text =
                "# web\nmtllib a.mtl\nv 1 2 3\nvn 0 0 1\nvt 0 1\n  v 120 0 17 1.0\nv 5 99 64 0.5 0.5 0.5\nf 1 2 3\n";
        assertPoints(read("scan.OBJ", bytes(text)), SMALL, 1e-12);
        assertPoints(read("scan.txt", bytes(text.replace("  v", "v"))), SMALL, 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1, 1", "2, 2", "2, 3", "3, 4", "3, 5", "4, 1", "4, 6", "4, 7", "4, 8", "4, 9", "4, 10"})
    void lasHasAnyVersionAndPointFormat(int minor, int format) throws IOException {
        byte[] bytes = ScanFiles.las(SMALL, minor, format, 0.001);
        assertPoints(read("scan.las", bytes), SMALL, 1e-9);
        // The first point is now withheld, which version 1.0 cannot say.
        bytes[ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(96) + 15] = (byte) (format < 6 ? 128 : 4);
        assertPoints(read("scan.las", bytes), SMALL.subList(minor == 0 ? 0 : 1, 3), 1e-9);
    }

    @Test
    void aHeaderThatClaimsTooManyPointsIsRefused() {
        String ply = new String(ScanFiles.ply(SMALL), StandardCharsets.ISO_8859_1);
        for (String count : List.of("4", "2000000000", "999999999999999999")) {
            byte[] bytes = ply.replace("vertex 3", "vertex " + count).getBytes(StandardCharsets.ISO_8859_1);
            assertRefused("scan.ply", bytes, "claims " + count + " points", "export it again");
        }
        ByteBuffer las = ByteBuffer.wrap(ScanFiles.las(SMALL, 4, 6, 0.001)).order(ByteOrder.LITTLE_ENDIAN);
        assertRefused("scan.las", las.putLong(247, 4).array(), "claims 4 points", "holds 3");
        assertRefused("scan.las", las.putLong(247, -1).array(), "claims 18446744073709551615 points");
        // Here the last record's place is taken by an extended variable-length record.
        assertRefused(
                "scan.las",
                las.putLong(247, 3).putLong(235, las.capacity() - 33L).array(),
                "holds 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            vertex 3    | vertex 4     | row 13  | has 4 values
            vertex 3    | vertex 2     | scan    | goes on after
            vertex 3    | vertex 400   | scan    | claims 400 points
            vertex 3    | vertex -3    | row 3   | number of an element
            120 0 17    | 120 0,5 17   | row 11  | "0,5" where a number must be
            120 0 17    | 120 17       | row 11  | too few numbers
            float z     | float depth  | scan    | no property z
            float z     | real z       | row 6   | unknown type
            ascii       | zipped       | row 9   | format is "zipped"
            end_header  | the_end      | row 13  | no end_header
            ply         | plx          | scan    | does not begin as a PLY
            """)
    void aSpoiltPlyFileNamesItsFault(String good, String bad, String place, String problem) {
        assertRefused("scan.ply", bytes(TEXT_PLY.replace(good, bad)), place, problem);
    }

    @Test
    void otherFormatsAreRefusedWithTheRemedy() {
        byte[] packed = ScanFiles.las(SMALL, 2, 1, 0.001);
        packed[104] |= (byte) 128;
        assertRefused("scan.las", packed, "LAZ", "unpack it to LAS");
        assertRefused("scan.bin", bytes("ASTM-E57\0\0"), "E57", "export it as PLY or LAS");
        assertRefused("scan.stl", bytes("solid web"), "STL", "export it as PLY or LAS");
        assertRefused("scan.obj", bytes("# nothing\n"), "no valid points");
        assertRefused("scan.obj", bytes("v " + "1".repeat(1 << 21)), "1 MB");
        assertRefused("scan.las", bytes("LASF"), "cut short");
    }

    @Test
    @Tag("slow")
    void mutatedFilesAreReadOrRefused() throws IOException {
        List<double[]> points = Scene.usual(1).web(12).points;
        List<byte[]> seeds = List.of(
                bytes(TEXT_PLY),
                ScanFiles.ply(points, ByteOrder.BIG_ENDIAN, "float"),
                ScanFiles.las(points, 2, 3, 0.01),
                ScanFiles.las(points, 4, 6, 0.01),
                ScanFiles.text("", "v %.2f %.2f %.3f", points));
        Random random = new Random(1);
        int read = 0;
        for (int round = 0; round < ROUNDS; round++) {
            byte[] seed = seeds.get(round % seeds.size());
            byte[] bytes = Arrays.copyOf(seed, random.nextInt(6) == 0 ? random.nextInt(seed.length) + 1 : seed.length);
            for (int change = random.nextInt(4); change >= 0; change--) {
                bytes[random.nextInt(bytes.length)] =
                        (byte) (random.nextBoolean() ? random.nextInt(256) : "0 9\n-.e".charAt(random.nextInt(7)));
            }
            try {
                new MeasuredFile(source("scan.obj", bytes), List.of(), 1500, 1200).read();
                read++;
            } catch (InvalidInputException e) {
                assertThat(e.getMessage()).contains("scan.obj", ";").hasSizeLessThan(1000);
            } catch (RuntimeException e) {
                throw new AssertionError("round " + round, e);
            }
        }
        assertThat(read).isBetween(ROUNDS / 50, ROUNDS * 9 / 10);
    }
}
