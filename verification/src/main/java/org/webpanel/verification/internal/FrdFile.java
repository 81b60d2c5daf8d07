package org.webpanel.verification.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * This class reads the last increment from the fixed-width text of CalculiX's results. There each shell has become a
 * brick of 20 nodes, so the nodes lie on the plates' faces.
 */
final class FrdFile {
    private final List<String> lines;
    private final Map<Integer, double[]> places;
    private final Map<Integer, double[]> displacements;
    private final Map<Integer, double[]> stresses;

    FrdFile(List<String> lines) {
        this.lines = lines;
        places = values("    2C");
        displacements = values(" -4  DISP");
        stresses = values(" -4  STRESS");
    }

    Stream<Integer> nodes() {
        return places.keySet().stream();
    }

    double[] place(int node) {
        return Objects.requireNonNull(places.get(node));
    }

    double[] displacement(int node) {
        return Objects.requireNonNull(displacements.get(node));
    }

    Stream<double[]> displacements() {
        return displacements.values().stream();
    }

    /** The first two components are the stresses along x and y. */
    double[] stress(int node) {
        return Objects.requireNonNull(stresses.get(node));
    }

    /** Returns the nodes of each brick of a material. Materials count from 1, in the order of the deck. */
    List<int[]> bricksOf(int material) {
        List<String> block = block("    3C").toList();
        List<int[]> bricks = new ArrayList<>();
        for (int k = 0; k < block.size(); k++) {
            if (block.get(k).startsWith(" -1") && integer(block.get(k), 23, 5) == material) {
                List<String> rows = block.subList(k + 1, k + 3);
                bricks.add(IntStream.range(0, 20)
                        .map(n -> integer(rows.get(n / 10), 3 + 10 * (n % 10), 10))
                        .toArray());
            }
        }
        return bricks;
    }

    private static int integer(String line, int start, int width) {
        return Integer.parseInt(line.substring(start, start + width).trim());
    }

    private Stream<String> block(String header) {
        int start = IntStream.range(0, lines.size())
                .filter(k -> lines.get(k).startsWith(header))
                .max()
                .orElseThrow(() -> new IllegalStateException("CalculiX wrote no block" + header));
        return lines.stream().skip(start).takeWhile(line -> !line.startsWith(" -3"));
    }

    /** Each row is " -1", a node in 10 characters, and values in 12 each. */
    private Map<Integer, double[]> values(String header) {
        Map<Integer, double[]> rows = new LinkedHashMap<>();
        block(header)
                .filter(line -> line.startsWith(" -1"))
                .forEach(line -> rows.put(
                        integer(line, 3, 10),
                        IntStream.range(0, (line.length() - 13) / 12)
                                .mapToDouble(k -> Double.parseDouble(line.substring(13 + 12 * k, 25 + 12 * k)))
                                .toArray()));
        return rows;
    }
}
