package org.webpanel.verification.internal;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.SplittableRandom;
import org.webpanel.postprocess.Result;
import org.webpanel.solver.Edge;
import org.webpanel.study.Case;
import org.webpanel.study.Results;

/**
 * Times a panel whose shape comes from a scan, from the case's text to the JSON. The scan is a binary PLY file in a
 * national grid, with 0.5 mm of noise. A quarter of its points are on flanges, stiffeners, neighbours and a cable.
 *
 * @param processorSeconds the time that the whole process used meanwhile, on all its threads
 * @param error the share by which the top weld's stress differs from that of the exact shape
 */
public record ScanBenchmark(double seconds, double processorSeconds, double error, Result result) {
    private static final double SIDE = 1500;
    private static final String PANEL =
            "[panel]\nlength = 1500\ndepth = 1500\nthickness = 6\n[load]\nsigma = 150\n[imperfection]\n";
    private static final String MODES = "modes = [{ m = 1, n = 1, amplitude = 3 }, { m = 2, n = 1, amplitude = 1.5 }]";
    private static final String CORNERS =
            "[[451200, 5411870, 312.5], [451201.2, 5411870.9, 312.5], [451200, 5411870, 314]]";

    public static ScanBenchmark run(int points) throws IOException {
        Path scan = Files.createTempFile("webpanel-scan-", ".ply");
        try {
            write(scan, points);
            double startProcessor = processorTime();
            long start = System.nanoTime();
            Result result = Case.parse(
                            PANEL + "measured = { corners = " + CORNERS + " }", "imperfection.measured.file=" + scan)
                    .run();
            Results.toJson(result);
            return new ScanBenchmark(
                    (System.nanoTime() - start) * 1e-9,
                    processorTime() - startProcessor,
                    weldStress(result) / weldStress(Case.parse(PANEL + MODES).run()) - 1,
                    result);
        } finally {
            Files.delete(scan);
        }
    }

    private static double processorTime() {
        return 1e-3
                * ProcessHandle.current()
                        .info()
                        .totalCpuDuration()
                        .map(Duration::toMillis)
                        .map(Long::doubleValue)
                        .orElse(Double.NaN);
    }

    private static double weldStress(Result result) {
        return result.last().weld(Edge.TOP).peakBending().magnitude();
    }

    private static void write(Path file, int points) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            out.writeBytes("ply\nformat binary_big_endian 1.0\nelement vertex " + points
                    + "\nproperty double x\nproperty double y\nproperty double z\nend_header\n");
            for (int k = 0; k < points; k++) {
                double[] point = point(k % 20, random);
                double z = point[2] + 0.5 * random.nextGaussian();
                out.writeDouble(451200 + 1e-3 * (0.8 * point[0] + 0.6 * z));
                out.writeDouble(5411870 + 1e-3 * (0.6 * point[0] - 0.8 * z));
                out.writeDouble(312.5 + 1e-3 * point[1]);
            }
        }
    }

    /** Returns a point in the panel's axes, on the part that the number chooses. */
    private static double[] point(int part, SplittableRandom random) {
        double x = random.nextDouble(SIDE);
        double y = random.nextDouble(SIDE);
        double edge = random.nextBoolean() ? 0 : SIDE;
        double u = Math.PI * x / SIDE;
        return switch (part) {
            case 0, 1 -> new double[] {x, edge, random.nextDouble(200)};
            case 2 -> new double[] {edge, y, random.nextDouble(120)};
            case 3 -> new double[] {edge == 0 ? -x : SIDE + x, y, 0};
            case 4 -> new double[] {x, 400 + random.nextDouble(20), 40 + random.nextDouble(10)};
            default -> new double[] {x, y, (3 * Math.sin(u) + 1.5 * Math.sin(2 * u)) * Math.sin(Math.PI * y / SIDE)};
        };
    }
}
