package org.webpanel.solver.internal;

import java.util.List;
import java.util.Optional;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;
import org.webpanel.solver.internal.path.Equilibria;
import org.webpanel.solver.internal.path.PathTracer;
import org.webpanel.solver.internal.path.RefinedPath;
import org.webpanel.solver.internal.plate.Buckling;
import org.webpanel.solver.internal.plate.CondensedPlate;
import org.webpanel.solver.internal.plate.Discretisation;
import org.webpanel.solver.internal.plate.Effort;
import org.webpanel.solver.internal.plate.Plate;
import org.webpanel.solver.internal.plate.PlateState;
import org.webpanel.solver.internal.plate.Prestress;
import org.webpanel.solver.internal.plate.ResidualStress;
import org.webpanel.solver.internal.plate.Scheme;

/** One case at one resolution. Each stage is solved when first asked for. */
final class Level {
    /** A load path with the plate that it belongs to. */
    record Traced(Scheme scheme, CondensedPlate plate, Equilibria path, PlateState end) {
        Traced(Scheme scheme, CondensedPlate plate, Equilibria path) {
            this(scheme, plate, path, last(plate, path));
        }

        private static PlateState last(CondensedPlate plate, Equilibria path) {
            double factor = path.factors()[path.factors().length - 1];
            return plate.state(path.equilibriumAt(factor), factor);
        }

        boolean isComplete() {
            return path.stop().isEmpty();
        }
    }

    private static final int LEAST_MODES = 3;

    private final Panel panel;

    private final Scheme scheme;
    private final Lazy<Prestress> prestress;
    private final Lazy<Buckling> buckling;

    Level(Panel panel, Load load, Scheme scheme, Workshop workshop) {
        this.panel = panel;
        this.scheme = scheme;
        Plate plate = Plate.of(panel);
        // The flat plate is linear in the load, so loads of one pattern share it.
        double size = Math.abs(load.sigma()) + Math.abs(load.tau());
        Load pattern = size == 0 ? load : new Load(load.sigma() / size, load.psi(), load.tau() / size);
        double multiple = size == 0 ? 1 : size / panel.eulerStress();
        Lazy<Prestress> unit = new Lazy<>(() -> {
            int unknowns = scheme.unknowns(plate.edges());
            Discretisation model = workshop.get(
                    Discretisation.class, List.of(plate, scheme), unknowns, () -> new Discretisation(plate, scheme));
            return workshop.get(
                    Prestress.class, List.of(model, pattern), unknowns, () -> new Prestress(model, pattern, 1));
        });
        prestress = new Lazy<>(() -> unit.get().times(multiple));
        int wanted = modesToFind(panel);
        buckling = new Lazy<>(() -> workshop.get(
                        Buckling.class,
                        List.of(plate, scheme, pattern, wanted),
                        scheme.unknowns(plate.edges()) / 4,
                        () -> Buckling.of(unit.get(), wanted))
                .underMultiple(multiple));
    }

    static int modesToReport(Panel panel) {
        return Math.max(LEAST_MODES, InitialShape.highestEigenmode(panel));
    }

    /** One beyond any in the imperfection, to see whether the two coincide. */
    static int modesToFind(Panel panel) {
        return Math.max(LEAST_MODES, InitialShape.highestEigenmode(panel) + 1);
    }

    Buckling buckling() {
        return buckling.get();
    }

    /** Whether this resolution shows every buckling mode that the imperfection is made of. */
    boolean hasInitialShape() {
        int highest = InitialShape.highestEigenmode(panel);
        return highest == 0 || buckling().modes().size() >= highest;
    }

    /** Whether the unloaded shape is stable under this residual stress. */
    boolean holds(ResidualStress residual) {
        return PathTracer.standsUnloaded(plate(residual, new Effort(Analysis.defaults())));
    }

    /** Starts from a coarser level's path where that is safe, and otherwise traces its own. */
    Traced trace(Optional<Traced> coarser, Analysis analysis, Effort effort) {
        CondensedPlate plate = plate(ResidualStress.of(panel), effort);
        Optional<Equilibria> refined = coarser.filter(path -> mayRefine(analysis))
                .flatMap(coarse -> plate.model()
                        .liftFrom(coarse.plate.model())
                        .flatMap(lift ->
                                RefinedPath.of(plate, coarse.path, lift, Math.min(1e-3, analysis.tolerance() / 10))));
        return new Traced(scheme, plate, refined.orElseGet(() -> PathTracer.trace(plate, analysis.steps())));
    }

    /**
     * Whoever asks for more than the usual steps wants each of them taken, and checked, on the mesh that is reported.
     */
    static boolean mayRefine(Analysis analysis) {
        return analysis.steps() <= Analysis.defaults().steps();
    }

    /** The path, if it stays well clear of any instability. */
    Optional<Traced> scout(int leastSteps, Effort effort) {
        CondensedPlate plate = plate(ResidualStress.of(panel), effort);
        return Optional.of(plate)
                .filter(unloaded -> panel.residualCompression() == 0 || PathTracer.standsUnloaded(unloaded))
                .flatMap(standing -> PathTracer.ifClear(standing, leastSteps))
                .map(path -> new Traced(scheme, plate, path));
    }

    /** Eigenmodes in the imperfection come from this same resolution, so that their error is in the estimate. */
    private CondensedPlate plate(ResidualStress residual, Effort effort) {
        List<Buckling.Mode> modes = InitialShape.highestEigenmode(panel) == 0
                ? List.of()
                : buckling().modes();
        return new CondensedPlate(
                prestress.get(), InitialShape.of(panel, modes), residual, panel.depth() / panel.thickness(), effort);
    }
}
