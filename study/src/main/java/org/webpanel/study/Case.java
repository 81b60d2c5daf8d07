package org.webpanel.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.webpanel.postprocess.Fatigue;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.internal.Job;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;
import org.webpanel.study.internal.CaseReader;
import org.webpanel.study.internal.GirderCase;

/** A panel, its load and the analysis settings: all that one run needs. */
public final class Case {
    /**
     * What a case keeps from its file besides the job.
     *
     * @param locator adds the file and line to a fault that shows only when the case is run
     */
    private record Source(UnaryOperator<InvalidInputException> locator, Optional<GirderCase> girder, boolean study) {}

    private final Job job;
    private final Source source;

    private Case(Job job, Source source) {
        this.job = job;
        this.source = source;
    }

    /** A case with no title and the default settings. */
    public static Case of(Panel panel, Load load) {
        return new Case(
                new Job("", panel, load, Analysis.defaults(), Optional.empty(), Optional.empty()),
                new Source(UnaryOperator.identity(), Optional.empty(), false));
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

    /** Like {@link #read}, for the text of a case file. Any files that it names are in the working directory. */
    public static Case parse(String toml, String... settings) {
        return from(CaseReader.of(toml, "case", Path.of(""), List.of(settings)));
    }

    private static Case from(CaseReader reader) {
        if (reader.has("box") && !reader.has("panel")) {
            throw reader.locate(new InvalidInputException(
                    "panel", "is missing; add it, or use webpanel check, which takes a [box] alone"));
        }
        return new Case(reader.job(), new Source(reader::locate, reader.girderOfRun(), reader.has("vary")));
    }

    public Case withTitle(String value) {
        return new Case(job.withTitle(value), source);
    }

    public Case withLoad(Load value) {
        return new Case(job.withLoad(value), source);
    }

    public Case withAnalysis(Analysis value) {
        return new Case(job.withAnalysis(value), source);
    }

    /** Asks for the fatigue life as well. */
    public Case withFatigue(Fatigue value) {
        return new Case(job.withFatigue(Optional.of(value)), source);
    }

    public Optional<Fatigue> fatigue() {
        return job.fatigue();
    }

    /** The whole girder's design checks, if the case's file has {@code [girder]} or {@code [box]}. */
    public Optional<GirderChecks> checkGirder() {
        return source.girder.map(girder -> new GirderChecks(title(), girder));
    }

    /** Whether its file has {@code [[vary]]}, which a single run leaves aside. */
    public boolean hasStudy() {
        return source.study;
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
     * Runs the analysis on the calling thread. One that falls short still returns, and its status says so.
     *
     * @throws InvalidInputException if the parts do not fit together, such as an eigenmode of a panel in tension
     */
    public Result run() {
        try {
            return job.run();
        } catch (InvalidInputException e) {
            throw locate(e);
        }
    }

    Case withoutFatigue() {
        return new Case(job.withFatigue(Optional.empty()), source);
    }

    InvalidInputException locate(InvalidInputException fault) {
        return source.locator.apply(fault);
    }
}
