package org.webpanel.solver.internal.element;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.webpanel.mesh.internal.Extremum;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.mesh.internal.algebra.BlockLanczos;
import org.webpanel.mesh.internal.algebra.Operator;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.model.internal.Lazy;
import org.webpanel.solver.internal.plate.Slopes;
import org.webpanel.solver.internal.plate.Tensor;
import org.webpanel.solver.internal.state.BucklingModes.Mode;

/**
 * The lowest positive buckling factors of the flat plate on one mesh.
 *
 * @param modes as many of those wanted as this mesh shows, lowest first
 * @param possible whether any part of the plate is in compression
 * @param stalled whether the eigenvalue iteration ran out, which a finer mesh would only make worse
 */
public record Buckling(List<Mode> modes, boolean possible, boolean stalled) {
    /** A plate with no compression has no modes. */
    public static final Buckling NONE = new Buckling(List.of(), false, false);

    /** Symmetry makes eigenvalues of a rectangle coincide in pairs; the third start is a spare. */
    private static final int STARTS = 3;

    /** Lobes that theory makes equal differ by the mesh's error, and that must not choose a shape's sign. */
    private static final double EQUAL_LOBES = 0.03;

    /** Solves K z = -factor G z. In energy coordinates K is the identity, so 1 / factor is an eigenvalue of -G. */
    public static Buckling of(LoadPattern load, int wanted, RunMonitor monitor) {
        Discretisation model = load.model;
        // The panels beyond the nearest neighbours restrain them but carry no load, so that the modes belong to this
        // panel.
        double[] loaded = model.plate.neighbourhood();
        Tensor forces = load.forcesBetween(loaded[0], loaded[1]);
        if (!load.compresses(forces)) {
            return NONE;
        }
        OffsetStiffness change = new OffsetStiffness(model, loaded[0], loaded[1]);
        Slopes scratch = Slopes.zero(forces.xx().length);
        Operator softening = z -> {
            monitor.checkCancelled();
            Kinematics mode = model.kinematics(change.times(z, false));
            return Vectors.times(
                    -1, change.times(model.work(model.outstands.geometricForces(forces, mode, scratch)), true));
        };
        return of(
                softening,
                model.size(),
                load.intensity,
                wanted,
                z -> model.deflection(change.times(z, false)),
                model.space.searchGrid(loaded[0], loaded[1]));
    }

    /** Finds the modes of any discretisation from its operator -G. The intensity is scaled out of the iteration. */
    public static Buckling of(
            Operator softening,
            int size,
            double intensity,
            int wanted,
            Function<double[], Surface> shape,
            Grid searchGrid) {
        SplittableRandom random = new SplittableRandom(1);
        List<double[]> starts = Stream.generate(() -> Vectors.random(size, random))
                .limit(STARTS)
                .toList();
        List<BlockLanczos.Pair> pairs =
                BlockLanczos.largest(z -> Vectors.times(1 / intensity, softening.times(z)), starts, wanted, 1e-8);
        List<Mode> modes = pairs.stream()
                .takeWhile(pair -> pair.converged() && pair.value() > 1e-12)
                .map(pair -> new Mode(
                        1 / (pair.value() * intensity), scaledWhenNeeded(shape.apply(pair.vector()), searchGrid)))
                .toList();
        return new Buckling(modes, true, !pairs.stream().allMatch(BlockLanczos.Pair::converged));
    }

    /** Returns the same modes for a positive multiple of the load. */
    public Buckling underMultiple(double multiple) {
        return new Buckling(
                modes.stream()
                        .map(mode -> new Mode(mode.factor() / multiple, mode.shape()))
                        .toList(),
                possible,
                stalled);
    }

    /** Scaling needs a search for the peak, and most runs read only the factors. */
    private static Surface scaledWhenNeeded(Surface shape, Grid searchGrid) {
        Lazy<Surface> scaled = new Lazy<>(() -> scaled(shape, searchGrid));
        return (grid, dx, dy) -> scaled.get().on(grid, dx, dy);
    }

    private static Surface scaled(Surface shape, Grid searchGrid) {
        double height = Extremum.of(shape::on, searchGrid).magnitude();
        return shape.times(Math.copySign(
                1 / height, Extremum.of(shape::on, searchGrid, EQUAL_LOBES).value()));
    }
}
