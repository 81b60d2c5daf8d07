package org.webpanel.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.webpanel.analysis.internal.run.Job;
import org.webpanel.io.internal.casefile.CaseReader;
import org.webpanel.model.internal.member.BeamSection;
import org.webpanel.postprocess.Fatigue;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.internal.fatigue.FatigueCase;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;
import org.webpanel.solver.ProgressMonitor;
import org.webpanel.solver.internal.FactorisationCache;

/** A case holds all that one run needs: a panel, its load and the analysis settings. */
public final class Case {
    private final Job job;

    /** Adds the file and line to a fault that shows only when the case is run. */
    private final UnaryOperator<InvalidInputException> locator;

    private Case(Job job, UnaryOperator<InvalidInputException> locator) {
        this.job = job;
        this.locator = locator;
    }

    /** Returns a case with no title and the default settings. */
    public static Case of(Panel panel, Load load) {
        return new Case(Job.of(panel, load), UnaryOperator.identity());
    }

    /**
     * Makes a case whose load is given by the forces on the section at the panel's mid-length. {@link #load()} returns
     * the stresses that they cause.
     *
     * @param moment the sagging moment, in N mm
     * @param shear the shear force, in N, which is positive where the moment grows with x
     */
    public static Case ofForces(Panel panel, double moment, double shear) {
        return of(panel, BeamSection.loadOf(panel, moment, shear));
    }

    /**
     * Reads a case file.
     *
     * @param settings changes to make to it, each {@code KEY=VALUE}, as in {@code load.sigma=120}
     * @throws InvalidInputException if the file cannot be read, or anything in it is wrong
     */
    public static Case read(Path file, String... settings) {
        return from(CaseReader.open(file, List.of(settings)));
    }

    /** Reads a case from the text of a case file. Any files that it names are in the working directory. */
    public static Case parse(String toml, String... settings) {
        return from(CaseReader.of(toml, "case", Path.of(""), List.of(settings)));
    }

    private static Case from(CaseReader reader) {
        Job job = reader.job();
        // The design checks are not run, but a mistake in their input is refused as the command refuses it.
        reader.girderOfRun();
        return new Case(job, reader::locate);
    }

    public Case withTitle(String value) {
        return new Case(job.withTitle(value), locator);
    }

    public Case withLoad(Load value) {
        return new Case(job.withLoad(value), locator);
    }

    public Case withAnalysis(Analysis value) {
        return new Case(job.withAnalysis(value), locator);
    }

    /** Asks for the fatigue life as well. */
    public Case withFatigue(Fatigue value) {
        return new Case(job.withFatigue(Optional.of(FatigueCase.of(value))), locator);
    }

    public Optional<Fatigue> fatigue() {
        return job.fatigue().map(FatigueCase::toFatigue);
    }

    public String title() {
        return job.title();
    }

    public Panel panel() {
        return job.panel();
    }

    public Load load() {
        return job.load();
    }

    public Analysis analysis() {
        return job.analysis();
    }

    /**
     * Runs the analysis on the calling thread. An analysis that does not converge still returns a result, whose status
     * says so.
     *
     * @throws InvalidInputException if the parts do not fit together, such as an eigenmode of a panel in tension
     */
    public Result run() {
        return run(ProgressMonitor.NONE);
    }

    /**
     * Runs the analysis as {@link #run()} does, and reports each load step to a monitor.
     *
     * @throws java.util.concurrent.CancellationException if the monitor cancels the analysis
     */
    public Result run(ProgressMonitor monitor) {
        try {
            return job.run(new FactorisationCache(), monitor);
        } catch (InvalidInputException e) {
            throw locator.apply(e);
        }
    }
}
