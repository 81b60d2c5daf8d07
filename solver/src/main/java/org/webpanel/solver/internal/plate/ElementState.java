package org.webpanel.solver.internal.plate;

import org.jspecify.annotations.Nullable;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.solver.internal.algebra.Vectors;

/** An equilibrium of the high-order elements. */
final class ElementState implements PlateState {
    private final Prestress prestress;
    private final Discretisation model;
    private final Surface initialShape;
    private final Slopes w0;
    private final double[] z;
    private final double factor;
    private final Surface deflection;
    /** The coefficients of u and v, found when first needed. A race only finds them twice. */
    private volatile double @Nullable [] displacement;

    ElementState(Prestress prestress, Surface initialShape, Slopes w0, double[] z, double factor) {
        this.prestress = prestress;
        this.initialShape = initialShape;
        this.w0 = w0;
        this.z = z;
        this.factor = factor;
        model = prestress.model;
        deflection = model.deflection(z);
    }

    @Override
    public double factor() {
        return factor;
    }

    @Override
    public Plate plate() {
        return model.plate;
    }

    @Override
    public Grid searchGrid() {
        return model.searchGrid();
    }

    @Override
    public Surface initialShape() {
        return initialShape;
    }

    @Override
    public Surface deflection() {
        return deflection;
    }

    @Override
    public Tensor membraneForces(Grid grid) {
        double[] inPlane = displacement;
        if (inPlane == null) {
            double[] relief = model.membrane.relief(Marguerre.stretch(w0, model.slopes(z)), model.areas);
            inPlane = Vectors.plus(Vectors.times(factor, prestress.displacement), -1, relief);
            displacement = inPlane;
        }
        Tensor stretch = Marguerre.stretch(Slopes.of(initialShape, grid), Slopes.of(deflection, grid));
        return Marguerre.membraneForces(model.plate.nu(), stretch.plus(1, model.membrane.strain(inPlane, grid)));
    }
}
