package org.webpanel.verification.internal;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.webpanel.io.internal.folder.ResultFolder;
import org.webpanel.model.internal.Numbers;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Panel;
import org.webpanel.study.internal.command.Export;

/** This class runs a deck in CalculiX, and reads the deflection and the top weld's stress from its results. */
public final class Calculix {
    private static final int TIMEOUT_MINUTES = 30;

    /** The deflection in mm and the stress in MPa are the largest magnitudes. */
    record Reading(double deflection, double topWeld, double seconds) {}

    private Calculix() {}

    /** The program {@code ccx} must be on the PATH. */
    public static Path require() {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(Objects.requireNonNullElse(System.getenv("PATH"), ""))
                .flatMap(folder -> Stream.of("ccx", "ccx.exe").map(name -> new File(folder, name)))
                .filter(file -> file.isFile() && file.canExecute())
                .map(file -> file.toPath().toAbsolutePath())
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "--calculix",
                        "there is no program ccx on the PATH. On Debian or Ubuntu, install it with"
                                + " 'sudo apt-get install calculix-ccx'; elsewhere, get it"
                                + " from www.calculix.de and name it ccx."));
    }

    static Reading run(Path program, Export export, int increments) {
        try {
            Path folder = Files.createTempDirectory("webpanel-ccx-");
            String step = Numbers.exact(1.0 / increments);
            Files.writeString(
                    folder.resolve("panel.inp"),
                    export.deck().replaceFirst("\\*STATIC\n.*", "*STATIC\n" + step + ", 1, 0.0001, " + step));
            ProcessBuilder command = new ProcessBuilder(program.toString(), "panel")
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(folder.resolve("log").toFile());
            command.environment().put("OMP_NUM_THREADS", "1");
            long start = System.nanoTime();
            Process process = command.start();
            boolean ended = process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES);
            double seconds = (System.nanoTime() - start) * 1e-9;
            process.destroyForcibly();
            String log = Files.readString(folder.resolve("log"), StandardCharsets.ISO_8859_1);
            if (!ended || log.contains("*ERROR") || !log.contains("Job finished")) {
                throw new IllegalStateException("CalculiX did not finish; its files are in " + folder);
            }
            Reading reading = read(
                    Files.readAllLines(folder.resolve("panel.frd"), StandardCharsets.ISO_8859_1),
                    export.result().panel());
            ResultFolder.deleteTree(folder);
            return new Reading(reading.deflection, reading.topWeld, seconds);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted", e);
        }
    }

    /** CalculiX expands each shell node into nodes on the two faces, which at the flange share their x. */
    static Reading read(List<String> frd, Panel panel) {
        Map<String, double[]> places = block(frd, "    2C");
        Map<String, double[]> stresses = block(frd, " -4  STRESS");
        double thickness = panel.thickness();
        // Midside nodes lie further below the edge than a tilted normal can reach, unless the mesh is finer than t / 2.
        List<String> onEdge = places.keySet().stream()
                .filter(node -> Math.abs(at(places, node)[1] - panel.depth()) < 0.2 * thickness
                        && Math.abs(at(places, node)[2]) < 0.6 * thickness)
                .toList();
        List<String> front = onEdge.stream()
                .filter(node -> at(places, node)[2] > 0.4 * thickness)
                .toList();
        List<String> back = onEdge.stream()
                .filter(node -> at(places, node)[2] < -0.4 * thickness)
                .toList();
        double weld = 0;
        for (String node : front) {
            String opposite = Collections.min(
                    back, Comparator.comparingDouble(other -> Math.abs(at(places, other)[0] - at(places, node)[0])));
            weld = Math.max(weld, Math.abs(at(stresses, node)[1] - at(stresses, opposite)[1]) / 2);
        }
        return new Reading(
                block(frd, " -4  DISP").values().stream()
                        .mapToDouble(u -> Math.abs(u[2]))
                        .max()
                        .orElseThrow(),
                weld,
                0);
    }

    private static double[] at(Map<String, double[]> block, String node) {
        return Objects.requireNonNull(block.get(node), node);
    }

    /** The last block with this header is read. Each row is " -1", a node in 10 characters, and values in 12 each. */
    private static Map<String, double[]> block(List<String> frd, String header) {
        int start = IntStream.range(0, frd.size())
                .filter(k -> frd.get(k).startsWith(header))
                .max()
                .orElseThrow(() -> new IllegalStateException("CalculiX wrote no block" + header));
        Map<String, double[]> rows = new LinkedHashMap<>();
        frd.stream()
                .skip(start)
                .takeWhile(line -> !line.startsWith(" -3"))
                .filter(line -> line.startsWith(" -1"))
                .forEach(line -> rows.put(
                        line.substring(3, 13),
                        IntStream.range(0, (line.length() - 13) / 12)
                                .mapToDouble(k -> Double.parseDouble(line.substring(13 + 12 * k, 25 + 12 * k)))
                                .toArray()));
        return rows;
    }
}
