package org.webpanel.model.internal.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.Panel;

/** Turns a panel's imperfections into the dimensionless surface w0. */
public final class InitialShape {
    /** A mode of a series with less than this part of the steepest mode's slope is left to the error estimate. */
    private static final double MINOR_SLOPE = 0.1;

    private InitialShape() {}

    /** Sums the parts of the shape. The function gives the buckling shape of each number that the panel asks for. */
    public static Surface of(Panel panel, IntFunction<Surface> bucklingShape) {
        List<Surface> parts = new ArrayList<>(List.of(SineSurface.of(panel, allSines(panel))));
        for (Imperfection.Eigenmode mode : eigenmodes(panel)) {
            parts.add(bucklingShape.apply(mode.number()).times(mode.amplitude() / panel.thickness()));
        }
        return Surface.sum(parts);
    }

    /** Lists the sine modes that were given singly, and then those of any series. */
    public static List<Imperfection.Sine> allSines(Panel panel) {
        return Stream.concat(
                        partsOf(panel, Imperfection.Sine.class),
                        partsOf(panel, Imperfection.Series.class).flatMap(series -> series.modes().stream()))
                .toList();
    }

    /**
     * Lists the sine modes that a mesh must resolve from the start: each that was given singly, and the steep ones of a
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

    /** The steepness is in proportion to a mode's greatest slope. */
    public static double steepness(Panel panel, Imperfection.Sine sine) {
        return Math.abs(sine.amplitude()) * StrictMath.hypot(sine.m() / panel.length(), sine.n() / panel.depth());
    }

    public static List<Imperfection.Eigenmode> eigenmodes(Panel panel) {
        return partsOf(panel, Imperfection.Eigenmode.class)
                .filter(mode -> mode.amplitude() != 0)
                .toList();
    }

    /** Returns the number of the highest buckling mode in the shape, or zero if it has none. */
    public static int highestEigenmode(Panel panel) {
        return eigenmodes(panel).stream()
                .mapToInt(Imperfection.Eigenmode::number)
                .max()
                .orElse(0);
    }

    private static <T> Stream<T> partsOf(Panel panel, Class<T> kind) {
        return panel.imperfections().stream().filter(kind::isInstance).map(kind::cast);
    }
}
