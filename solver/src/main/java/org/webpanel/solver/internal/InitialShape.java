package org.webpanel.solver.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Panel;
import org.webpanel.solver.internal.plate.Buckling;

/** Turns a panel's imperfections into the dimensionless surface w0. */
public final class InitialShape {
    /** A mode of a series with less than this part of the steepest mode's slope is left to the error estimate. */
    private static final double MINOR_SLOPE = 0.1;

    /** Modes whose factors are this close, relatively, mix freely. */
    private static final double COINCIDENT = 1e-3;

    private InitialShape() {}

    /** Refuses a shape that needs more buckling modes than were found. */
    static void requireModes(Panel panel, int found, boolean canBuckle) {
        int highest = highestEigenmode(panel);
        if (found < highest) {
            throw new InvalidInputException(
                    "imperfection.eigenmodes",
                    (canBuckle
                                    ? "buckling mode " + highest + " could not be resolved under this load"
                                    : "this load compresses no part of the panel, so it has no buckling modes")
                            + "; give the shape by imperfection.modes");
        }
    }

    /** A warning for each pair of coincident modes that the shape draws on. */
    static List<String> coincidences(Panel panel, List<Buckling.Mode> modes) {
        return IntStream.range(1, modes.size())
                .filter(k -> modes.get(k).factor()
                        < (1 + COINCIDENT) * modes.get(k - 1).factor())
                .filter(k -> eigenmodes(panel).stream().anyMatch(used -> used.number() == k || used.number() == k + 1))
                .mapToObj(k -> "Buckling modes " + k + " and " + (k + 1)
                        + " have almost the same factor, so any mixture of them"
                        + " is as much a buckling shape as the one used for the imperfection.")
                .toList();
    }

    /** Takes the buckling modes, which must include all that the panel asks for. */
    static Surface of(Panel panel, List<Buckling.Mode> modes) {
        List<Surface> parts = new ArrayList<>(List.of(SineSurface.of(panel, allSines(panel))));
        for (Imperfection.Eigenmode mode : eigenmodes(panel)) {
            parts.add(modes.get(mode.number() - 1).shape().times(mode.amplitude() / panel.thickness()));
        }
        return Surface.sum(parts);
    }

    /** Those given alone, and then those of any series. */
    public static List<Imperfection.Sine> allSines(Panel panel) {
        return Stream.concat(
                        partsOf(panel, Imperfection.Sine.class),
                        partsOf(panel, Imperfection.Series.class).flatMap(series -> series.modes().stream()))
                .toList();
    }

    /**
     * The sine modes that a mesh must resolve from the start: each that was given alone, and the steep ones of a
     * series.
     */
    public static List<Imperfection.Sine> leadingSines(Panel panel) {
        ToDoubleFunction<Imperfection.Sine> slope = sine -> steepness(panel, sine);
        double least =
                MINOR_SLOPE * allSines(panel).stream().mapToDouble(slope).max().orElse(0);
        return Stream.concat(
                        partsOf(panel, Imperfection.Sine.class).filter(sine -> sine.amplitude() != 0),
                        partsOf(panel, Imperfection.Series.class)
                                .flatMap(series -> series.modes().stream())
                                .filter(sine -> slope.applyAsDouble(sine) >= least))
                .toList();
    }

    /** In proportion to a mode's greatest slope. */
    public static double steepness(Panel panel, Imperfection.Sine sine) {
        return Math.abs(sine.amplitude()) * StrictMath.hypot(sine.m() / panel.length(), sine.n() / panel.depth());
    }

    public static List<Imperfection.Eigenmode> eigenmodes(Panel panel) {
        return partsOf(panel, Imperfection.Eigenmode.class)
                .filter(mode -> mode.amplitude() != 0)
                .toList();
    }

    /** The number of the highest buckling mode in the shape; zero if it has none. */
    static int highestEigenmode(Panel panel) {
        return eigenmodes(panel).stream()
                .mapToInt(Imperfection.Eigenmode::number)
                .max()
                .orElse(0);
    }

    private static <T> Stream<T> partsOf(Panel panel, Class<T> kind) {
        return panel.imperfections().stream().filter(kind::isInstance).map(kind::cast);
    }
}
