package org.webpanel.solver.internal.element;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.solver.internal.plate.Derivative;
import org.webpanel.solver.internal.plate.EnergyTerm;
import org.webpanel.solver.internal.plate.Line;
import org.webpanel.solver.internal.plate.Plate;
import org.webpanel.solver.internal.plate.StrainEnergy;

/** The internal forces of a state, ready to do work on any test function for w. */
record WeakForm(List<Part> parts) {
    /**
     * Weighted forces that work on the derivative (dx, dy) of the test function.
     *
     * @param line the line that the points lie on, if they do not cover the web
     */
    record Part(Optional<Line> line, Grid points, int dx, int dy, double[] forces) {}

    /** Differentiates the bending energy at a deflection. */
    static WeakForm ofBending(Plate plate, IntegrationPoints points, Surface w) {
        List<Part> parts = new ArrayList<>();
        for (EnergyTerm term : StrainEnergy.bending(plate)) {
            Optional<Line> line = term.line();
            if (line.isPresent() && plate.isGirder()) {
                // A girder's test functions vanish on every member, as WeldRecovery explains.
                continue;
            }
            Grid grid = line.map(on -> on.at(points.along(on.axis()).points())).orElse(points.grid);
            double[] weights = line.map(on -> points.along(on.axis()).weights()).orElse(points.areas);
            for (Derivative test : term.first().parts()) {
                for (Derivative trial : term.second().parts()) {
                    double[] forces = Vectors.product(
                            w.on(grid, trial.dx(), trial.dy()), Vectors.times(term.stiffness(), weights));
                    parts.add(new Part(line, grid, test.dx(), test.dy(), forces));
                }
            }
        }
        return new WeakForm(parts);
    }

    /** Adds forces over the web that work on one derivative. */
    WeakForm plus(Grid points, int dx, int dy, double[] forces) {
        List<Part> all = new ArrayList<>(parts);
        all.add(new Part(Optional.empty(), points, dx, dy, forces));
        return new WeakForm(all);
    }
}
