package org.webpanel.solver.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.Panel;
import org.webpanel.solver.internal.plate.Buckling;

/** Turns a panel's imperfections into the dimensionless surface w0. */
final class InitialShape {
    private InitialShape() {}

    /** Takes the buckling modes, which must include all that the panel asks for. */
    static Surface of(Panel panel, List<Buckling.Mode> modes) {
        List<Surface> parts = new ArrayList<>();
        for (Imperfection.Sine sine : sines(panel)) {
            double alongX = sine.m() * Math.PI * panel.depth() / panel.length();
            double height = sine.amplitude() / panel.thickness();
            parts.add((grid, dx, dy) -> new Grid(wave(alongX, dx, grid.x()), wave(sine.n() * Math.PI, dy, grid.y()))
                    .map((x, y) -> height * x * y));
        }
        for (Imperfection.Eigenmode mode : eigenmodes(panel)) {
            parts.add(modes.get(mode.number() - 1).shape().times(mode.amplitude() / panel.thickness()));
        }
        return Surface.sum(parts);
    }

    static List<Imperfection.Sine> sines(Panel panel) {
        return partsOf(panel, Imperfection.Sine.class)
                .filter(sine -> sine.amplitude() != 0)
                .toList();
    }

    static List<Imperfection.Eigenmode> eigenmodes(Panel panel) {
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

    /** A derivative of sin(k s) at each point. */
    private static double[] wave(double k, int derivative, double[] points) {
        double scale = StrictMath.pow(k, derivative);
        double[] values = new double[points.length];
        Arrays.setAll(values, i -> scale * StrictMath.sin(k * points[i] + derivative * Math.PI / 2));
        return values;
    }
}
