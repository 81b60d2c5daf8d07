package org.webpanel.solver.internal;

import java.util.List;
import java.util.Optional;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.model.internal.Lazy;
import org.webpanel.model.internal.shape.InitialShape;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;
import org.webpanel.solver.internal.element.Buckling;
import org.webpanel.solver.internal.element.CondensedPlate;
import org.webpanel.solver.internal.element.Discretisation;
import org.webpanel.solver.internal.element.ElementFormulation;
import org.webpanel.solver.internal.element.LoadPattern;
import org.webpanel.solver.internal.element.RunMonitor;
import org.webpanel.solver.internal.element.WorkBudget;
import org.webpanel.solver.internal.path.EquilibriumPath;
import org.webpanel.solver.internal.path.LoadSegment;
import org.webpanel.solver.internal.path.PathTracer;
import org.webpanel.solver.internal.path.RefinedPath;
import org.webpanel.solver.internal.path.Stability;
import org.webpanel.solver.internal.plate.Plate;
import org.webpanel.solver.internal.plate.ResidualStress;

/** A problem on one mesh. Each stage is solved when it is first asked for. */
final class DiscreteProblem {
    private final Problem problem;
    private final ElementFormulation formulation;
    private final RunMonitor monitor;
    private final Optional<Surface> givenShape;
    private final Lazy<LoadPattern> fullLoad;
    private final Lazy<Buckling> buckling;

    DiscreteProblem(
            Problem problem,
            ElementFormulation formulation,
            FactorisationCache cache,
            RunMonitor monitor,
            Optional<Surface> givenShape) {
        this.givenShape = givenShape;
        this.problem = problem;
        this.formulation = formulation;
        this.monitor = monitor;
        Plate plate = Plate.of(problem.panel());
        // The flat plate is linear in the load, so loads of one pattern share its solution.
        Load load = problem.load();
        double slenderness = problem.panel().depth() / problem.panel().thickness();
        double pressure = load.pressure() * slenderness * slenderness;
        double size = Math.abs(load.sigma()) + Math.abs(load.tau()) + Math.abs(pressure);
        Load pattern = size == 0 ? load : new Load(load.sigma() / size, load.psi(), load.tau() / size, pressure / size);
        double multiple = size == 0 ? 1 : size / problem.panel().eulerStress();
        Lazy<LoadPattern> unit = new Lazy<>(() -> {
            monitor.checkCancelled();
            int unknowns = formulation.unknowns(plate);
            Discretisation model = cache.get(
                    Discretisation.class,
                    List.of(plate, formulation),
                    unknowns,
                    () -> new Discretisation(plate, formulation));
            return cache.get(
                    LoadPattern.class, List.of(model, pattern), unknowns, () -> LoadPattern.of(model, pattern));
        });
        fullLoad = new Lazy<>(() -> unit.get().times(multiple));
        int wanted = problem.modesToFind();
        buckling = new Lazy<>(() -> cache.get(
                        Buckling.class,
                        List.of(plate, formulation, pattern, wanted),
                        formulation.unknowns(plate) / 4,
                        () -> Buckling.of(unit.get(), wanted, monitor))
                .underMultiple(multiple));
    }

    Buckling buckling() {
        return buckling.get();
    }

    /** Whether this mesh shows every buckling mode that the imperfection is made of. */
    boolean hasInitialShape() {
        int highest = problem.highestEigenmode();
        return highest == 0 || buckling().modes().size() >= highest;
    }

    /** Whether the unloaded shape is stable under this residual stress. */
    boolean holds(ResidualStress residual) {
        return Stability.isStableAtRest(
                toFullLoad(plate(residual, new WorkBudget(Analysis.defaults(), problem.panels(), monitor))));
    }

    /** Corrects the path of a coarser mesh where that is safe, and otherwise traces a new one. */
    DiscreteSolution solve(Optional<DiscreteSolution> coarser, WorkBudget budget) {
        CondensedPlate plate = plate(ResidualStress.of(problem.panel()), budget);
        LoadSegment segment = toFullLoad(plate);
        double precision = Math.min(1e-3, problem.analysis().tolerance() / 10);
        EquilibriumPath path = coarser.filter(coarse -> problem.allowsCoarsePredictor())
                .flatMap(coarse -> plate.model()
                        .prolongationFrom(coarse.plate.model())
                        .flatMap(prolongation -> RefinedPath.of(segment, coarse.path, prolongation, precision)))
                .orElseGet(() -> PathTracer.fromRest(segment, problem.analysis().steps()));
        return new DiscreteSolution(formulation, plate, segment, path);
    }

    /** Traces a rough path for finer meshes to start from, if that path stays well clear of any instability. */
    Optional<DiscreteSolution> predict(int leastSteps, WorkBudget budget) {
        CondensedPlate plate = plate(ResidualStress.of(problem.panel()), budget);
        LoadSegment segment = toFullLoad(plate);
        if (problem.panel().residualCompression() > 0 && !Stability.isStableAtRest(segment)) {
            return Optional.empty();
        }
        return PathTracer.predict(segment, leastSteps)
                .map(path -> new DiscreteSolution(formulation, plate, segment, path));
    }

    private static LoadSegment toFullLoad(CondensedPlate plate) {
        return LoadSegment.proportional(plate, 0, 1);
    }

    /** Eigenmodes in the imperfection come from this same mesh, so that their error is in the estimate. */
    private CondensedPlate plate(ResidualStress residual, WorkBudget budget) {
        Panel panel = problem.panel();
        Surface shape = givenShape.orElseGet(() -> InitialShape.of(
                panel, number -> buckling().modes().get(number - 1).shape()));
        return new CondensedPlate(List.of(fullLoad.get()), shape, residual, panel.depth() / panel.thickness(), budget);
    }
}
