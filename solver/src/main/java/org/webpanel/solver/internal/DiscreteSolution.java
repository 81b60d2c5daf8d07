package org.webpanel.solver.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.solver.internal.element.CondensedPlate;
import org.webpanel.solver.internal.element.ElementFormulation;
import org.webpanel.solver.internal.path.BranchFinder;
import org.webpanel.solver.internal.path.EquilibriumPath;
import org.webpanel.solver.internal.path.LoadSegment;
import org.webpanel.solver.internal.state.Branch;
import org.webpanel.solver.internal.state.LoadRange;
import org.webpanel.solver.internal.state.PlateState;

/** The load path on one mesh. */
final class DiscreteSolution {
    final CondensedPlate plate;
    final EquilibriumPath path;

    /** This is the state at the highest load that the path reached. */
    final PlateState end;

    private final ElementFormulation formulation;
    private final LoadSegment segment;

    DiscreteSolution(ElementFormulation formulation, CondensedPlate plate, LoadSegment segment, EquilibriumPath path) {
        this.formulation = formulation;
        this.plate = plate;
        this.segment = segment;
        this.path = path;
        double reached = path.factors()[path.factors().length - 1];
        end = plate.state(() -> path.equilibriumAt(reached), segment, reached);
    }

    boolean isComplete() {
        return path.stop().isEmpty();
    }

    String describe() {
        return formulation.describe() + ", " + plate.size() + " deflection unknowns";
    }

    PlateState stateAt(double factor) {
        return factor == end.factor() ? end : plate.state(() -> path.equilibriumAt(factor), segment, factor);
    }

    /** Returns the states at the path's own steps, with more between them wherever a step was longer than asked for. */
    List<PlateState> states(int leastSteps) {
        double[] factors = path.factors();
        List<PlateState> states = new ArrayList<>(List.of(stateAt(0)));
        for (int k = 1; k < factors.length; k++) {
            int parts = Math.max(1, (int) Math.ceil((factors[k] - factors[k - 1]) * leastSteps - 1e-2));
            Arrays.stream(Grid.evenly(factors[k - 1], factors[k], parts))
                    .skip(1)
                    .mapToObj(this::stateAt)
                    .forEach(states::add);
        }
        return List.copyOf(states);
    }

    List<Branch> branches(LoadRange range, int leastSteps) {
        return BranchFinder.find(plate, path, range, leastSteps, (z, load) -> plate.state(() -> z, segment, load));
    }
}
