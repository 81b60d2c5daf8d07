package org.webpanel.solver.internal;

import java.util.List;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;
import org.webpanel.solver.internal.path.LoadPath;
import org.webpanel.solver.internal.path.PathTracer;
import org.webpanel.solver.internal.plate.Buckling;
import org.webpanel.solver.internal.plate.CondensedPlate;
import org.webpanel.solver.internal.plate.Discretisation;
import org.webpanel.solver.internal.plate.Effort;
import org.webpanel.solver.internal.plate.Plate;
import org.webpanel.solver.internal.plate.PlateState;
import org.webpanel.solver.internal.plate.Prestress;
import org.webpanel.solver.internal.plate.Resolution;

/** One case at one resolution. Each stage is solved when first asked for. */
final class Level {
    /** A load path with the plate that it belongs to. */
    record Traced(Resolution resolution, CondensedPlate plate, LoadPath path) {
        PlateState end() {
            return plate.state(path.last().z(), path.last().factor());
        }

        boolean isComplete() {
            return path.stop().isEmpty();
        }
    }

    static final int LEAST_MODES = 3;

    private final Panel panel;

    private final Resolution resolution;
    private final Lazy<Prestress> prestress;
    private final Lazy<Buckling> buckling;

    Level(Panel panel, Load load, Resolution resolution) {
        this.panel = panel;
        this.resolution = resolution;
        prestress = new Lazy<>(
                () -> new Prestress(new Discretisation(Plate.of(panel), resolution), load, panel.eulerStress()));
        // One mode beyond any in the imperfection, to see whether the two coincide.
        buckling = new Lazy<>(
                () -> Buckling.of(prestress.get(), Math.max(LEAST_MODES, InitialShape.highestEigenmode(panel) + 1)));
    }

    Buckling buckling() {
        return buckling.get();
    }

    /** Whether this resolution shows every buckling mode that the imperfection is made of. */
    boolean hasInitialShape() {
        int highest = InitialShape.highestEigenmode(panel);
        return highest == 0 || buckling().modes().size() >= highest;
    }

    /** Eigenmodes in the imperfection come from this same resolution, so that their error is in the estimate. */
    Traced trace(int leastSteps, Effort effort) {
        List<Buckling.Mode> modes = InitialShape.highestEigenmode(panel) == 0
                ? List.of()
                : buckling().modes();
        CondensedPlate plate = new CondensedPlate(
                prestress.get(), InitialShape.of(panel, modes), panel.depth() / panel.thickness(), effort);
        return new Traced(resolution, plate, PathTracer.trace(plate, leastSteps));
    }
}
