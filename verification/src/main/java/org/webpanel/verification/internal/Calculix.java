package org.webpanel.verification.internal;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.webpanel.io.internal.folder.ResultFolder;
import org.webpanel.model.internal.Numbers;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Panel;
import org.webpanel.study.internal.command.Export;

/** This class runs a deck in CalculiX. */
public final class Calculix {
    private static final int TIMEOUT_MINUTES = 30;
    private static final String INCREMENT_CARD = "(?m)^\\*STATIC\n.*";

    /** The deflection in mm and the stress in MPa are the largest magnitudes. */
    record Reading(double deflection, double topWeld) {}

    /** The time covers the process of CalculiX, but not writing its deck or reading its results. */
    record Run(FrdFile results, double seconds) {}

    private Calculix() {}

    /** The program {@code ccx} must be on the PATH. An error names the option or the command that needs it. */
    public static Path require(String neededBy) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(Objects.requireNonNullElse(System.getenv("PATH"), ""))
                .flatMap(folder -> Stream.of("ccx", "ccx.exe").map(name -> new File(folder, name)))
                .filter(file -> file.isFile() && file.canExecute())
                .map(file -> file.toPath().toAbsolutePath())
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        neededBy,
                        "there is no program ccx on the PATH. On Debian or Ubuntu, install it with"
                                + " 'sudo apt-get install calculix-ccx'; elsewhere, get it"
                                + " from www.calculix.de and name it ccx."));
    }

    /** Runs a deck in a temporary folder, which is kept only if CalculiX fails. */
    static Run run(Path program, Export export, int increments) {
        try {
            Path folder = Files.createTempDirectory("webpanel-ccx-");
            Run run = runIn(folder, program, export, increments);
            ResultFolder.deleteTree(folder);
            return run;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs a deck in a folder. If the folder holds the finished results of the same model, they take no time. */
    static Run runIn(Path folder, Path program, Export export, int increments) throws IOException {
        String step = Numbers.exact(1.0 / increments);
        String deck = export.deck().replaceFirst(INCREMENT_CARD, "*STATIC\n" + step + ", 1, 0.0001, " + step);
        Path input = Files.createDirectories(folder).resolve("panel.inp");
        Path results = folder.resolve("panel.frd");
        Path log = folder.resolve("log");
        double seconds = 0;
        if (!(isFinished(log) && Files.exists(results) && cards(read(input)).equals(cards(deck)))) {
            Files.deleteIfExists(log);
            Files.writeString(input, deck);
            seconds = execute(program, folder, log);
            if (!isFinished(log)) {
                throw new IllegalStateException("CalculiX did not finish; its files are in " + folder);
            }
        }
        return new Run(new FrdFile(read(results).lines().toList()), seconds);
    }

    private static String read(Path file) throws IOException {
        return Files.exists(file) ? Files.readString(file, StandardCharsets.ISO_8859_1) : "";
    }

    /** The comments and the size of the increments are no part of the model. */
    private static List<String> cards(String deck) {
        return deck.replaceFirst(INCREMENT_CARD, "")
                .lines()
                .filter(line -> !line.startsWith("**"))
                .toList();
    }

    private static boolean isFinished(Path log) throws IOException {
        String text = read(log);
        return text.contains("Job finished") && !text.contains("*ERROR");
    }

    /** Returns the time of the whole process on one thread, in seconds. */
    private static double execute(Path program, Path folder, Path log) throws IOException {
        ProcessBuilder command = new ProcessBuilder(program.toString(), "panel")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        command.environment().put("OMP_NUM_THREADS", "1");
        long start = System.nanoTime();
        Process process = command.start();
        try {
            process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES);
            return (System.nanoTime() - start) * 1e-9;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted", e);
        } finally {
            process.destroyForcibly();
        }
    }

    /** Reads a lone panel. Each shell node has become nodes on the two faces, which at the flange share their x. */
    static Reading readLone(FrdFile frd, Panel panel) {
        double thickness = panel.thickness();
        // Midside nodes lie further below the edge than a tilted normal can reach, unless the mesh is finer than t / 2.
        List<Integer> onEdge = frd.nodes()
                .filter(node -> Math.abs(frd.place(node)[1] - panel.depth()) < 0.2 * thickness
                        && Math.abs(frd.place(node)[2]) < 0.6 * thickness)
                .toList();
        List<Integer> front = onEdge.stream()
                .filter(node -> frd.place(node)[2] > 0.4 * thickness)
                .toList();
        List<Integer> back = onEdge.stream()
                .filter(node -> frd.place(node)[2] < -0.4 * thickness)
                .toList();
        double weld = 0;
        for (int node : front) {
            int opposite = Collections.min(
                    back, Comparator.comparingDouble(other -> Math.abs(frd.place(other)[0] - frd.place(node)[0])));
            weld = Math.max(weld, Math.abs(frd.stress(node)[1] - frd.stress(opposite)[1]) / 2);
        }
        return new Reading(
                frd.displacements().mapToDouble(u -> Math.abs(u[2])).max().orElseThrow(), weld);
    }
}
