package org.webpanel.study;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.internal.PanelResult;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;
import org.webpanel.solver.internal.Solver;
import org.webpanel.study.internal.CaseReader;

/** A panel, its load and the analysis settings: all that one run needs. */
public final class Case {
    private final String title;
    private final Panel panel;
    private final Load load;
    private final Analysis analysis;
    /** Adds the file and line to a fault that shows only when the case is run. */
    private final UnaryOperator<InvalidInputException> locator;

    private Case(
            String title, Panel panel, Load load, Analysis analysis, UnaryOperator<InvalidInputException> locator) {
        this.title = title;
        this.panel = panel;
        this.load = load;
        this.analysis = analysis;
        this.locator = locator;
    }

    /** A case with no title and the default settings. */
    public static Case of(Panel panel, Load load) {
        return new Case("", panel, load, Analysis.defaults(), UnaryOperator.identity());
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

    /** Like {@link #read}, for the text of a case file. */
    public static Case parse(String toml, String... settings) {
        return from(CaseReader.of(toml, "case", List.of(settings)));
    }

    private static Case from(CaseReader reader) {
        try {
            return new Case(reader.title(), reader.panel(), reader.load(), reader.analysis(), reader::locate);
        } catch (InvalidInputException e) {
            throw reader.locate(e);
        }
    }

    public Case withTitle(String value) {
        return new Case(value, panel, load, analysis, locator);
    }

    public Case withLoad(Load value) {
        return new Case(title, panel, value, analysis, locator);
    }

    public Case withAnalysis(Analysis value) {
        return new Case(title, panel, load, value, locator);
    }

    public String title() {
        return title;
    }

    public Panel panel() {
        return panel;
    }

    public Load load() {
        return load;
    }

    public Analysis analysis() {
        return analysis;
    }

    /**
     * Runs the analysis on the calling thread. One that falls short still returns, and its status says so.
     *
     * @throws InvalidInputException if the parts do not fit together, such as an eigenmode of a panel in tension
     */
    public Result run() {
        try {
            return new PanelResult(title, panel, load, analysis, Solver.solve(panel, load, analysis));
        } catch (InvalidInputException e) {
            throw locate(e);
        }
    }

    InvalidInputException locate(InvalidInputException fault) {
        return locator.apply(fault);
    }
}
