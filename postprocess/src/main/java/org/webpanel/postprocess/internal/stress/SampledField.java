package org.webpanel.postprocess.internal.stress;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.webpanel.mesh.internal.Extremum;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.model.internal.Lazy;
import org.webpanel.postprocess.Field;
import org.webpanel.postprocess.Peak;

/** A function gives this field's values, already in mm or MPa, on any dimensionless grid. */
public final class SampledField implements Field {
    private final Scaling scaling;
    private final Function<Grid, double[]> values;
    private final Supplier<List<Grid>> region;
    private final Lazy<Peak> peak;

    /** The grids of the region together span the part of the panel in which the peak is sought. */
    public SampledField(Scaling scaling, Function<Grid, double[]> values, Supplier<List<Grid>> region) {
        this(
                scaling,
                values,
                region,
                () -> region.get().stream()
                        .map(grid -> scaling.peak(Extremum.of(values, grid), 1))
                        .max(Comparator.comparingDouble(Peak::magnitude))
                        .orElseThrow());
    }

    /** The caller supplies a peak that it can find in another way. */
    public SampledField(
            Scaling scaling, Function<Grid, double[]> values, Supplier<List<Grid>> region, Supplier<Peak> peak) {
        this.scaling = scaling;
        this.values = values;
        this.region = region;
        this.peak = new Lazy<>(peak);
    }

    /** The search grid alone shows the peak to within a tenth, at a small part of the cost of finding it. */
    public static boolean mayReach(Field field, double size) {
        SampledField sampled = (SampledField) field;
        return sampled.region.get().stream()
                .anyMatch(grid -> Vectors.largest(sampled.values.apply(grid)) >= 0.9 * size);
    }

    @Override
    public double[][] on(double[] x, double[] y) {
        double[] flat = values.apply(scaling.grid(x, y));
        double[][] rows = new double[y.length][];
        Arrays.setAll(rows, j -> Arrays.copyOfRange(flat, j * x.length, (j + 1) * x.length));
        return rows;
    }

    @Override
    public Peak peak() {
        return peak.get();
    }
}
