package org.webpanel.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.internal.Descriptions;
import org.webpanel.postprocess.internal.fatigue.Verdict;
import org.webpanel.postprocess.internal.report.OutputFiles;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Status;
import org.webpanel.study.Case;
import org.webpanel.study.GirderChecks;
import org.webpanel.study.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code webpanel run}. */
@Command(
        name = "run",
        description = "Finds the deflection, weld stresses and fatigue life of each"
                + " case, and writes a report, plots and tables.",
        sortOptions = false,
        footer = {
            "",
            "Exit codes: 0 done; 1 a case fell short of its load or tolerance; 2 bad input.",
            "",
            "Example:",
            "  webpanel run examples/reference-panel.toml --set load.sigma=120"
        })
final class RunCommand extends Subcommand {
    @Parameters(
            paramLabel = "CASE",
            arity = "1..*",
            description = "A case file, in TOML. Several each get a subfolder of --out.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Mixin
    private CaseOptions input = new CaseOptions();

    @Override
    public Integer call() {
        if (!output.noFiles) {
            OutputFiles.prepare();
        }
        // Every file is read before any is run, so that a slip in the last does not show only after a long wait.
        List<Case> cases = new ArrayList<>();
        for (Path file : files) {
            try {
                cases.add(input.read(file));
                if (cases.get(cases.size() - 1).hasStudy()) {
                    err().println("warning: " + file + ": run takes the case as it stands; its [[vary]] is for sweep.");
                }
            } catch (InvalidInputException e) {
                Main.report(e, err());
            }
        }
        if (cases.size() < files.size()) {
            return Main.BAD_INPUT;
        }
        if (!output.noFiles) {
            checkFolders();
        }
        int exit = Main.DONE;
        for (int k = 0; k < cases.size(); k++) {
            try {
                exit = Math.max(exit, run(cases.get(k), files.get(k)));
            } catch (RuntimeException e) {
                exit = Math.max(exit, Main.report(e, err()));
            }
        }
        return exit;
    }

    private Path folderOf(Path file) {
        String name = OutputOptions.caseName(file);
        return output.folder != null && files.size() > 1 ? output.folder.resolve(name) : output.folderFor(name);
    }

    private void checkFolders() {
        Map<String, Path> owners = new HashMap<>();
        for (Path file : files) {
            Path target = folderOf(file);
            // Some file systems ignore letter case.
            Path rival = owners.put(target.toString().toLowerCase(Locale.ROOT), file);
            if (rival != null) {
                throw new InvalidInputException(
                        "",
                        rival + " and " + file + " would both write to " + target
                                + "; rename one, or run them apart with --out");
            }
            output.requireFolder(target);
        }
    }

    private int run(Case job, Path file) {
        Result result = job.run();
        Optional<GirderChecks> checks = job.checkGirder();
        if (output.json) {
            out().println(Results.toJson(result));
        } else {
            summarise(result, file);
            checks.ifPresent(girder -> line("Whole girder", girder.verdict()));
        }
        Stream.concat(result.warnings().stream(), checks.stream().flatMap(girder -> girder.warnings().stream()))
                .forEach(warning -> err().println("warning: " + file + ": " + warning));
        if (result.status() != Status.CONVERGED) {
            err().println("error: " + file + ": " + result.message());
        }
        int saved = output.noFiles ? Main.DONE : save(result, checks, folderOf(file));
        return Math.max(saved, result.status() == Status.CONVERGED ? Main.DONE : Main.FELL_SHORT);
    }

    private void summarise(Result result, Path file) {
        heading(result.title(), file);
        Descriptions.inputs(result).forEach(given -> line(given.label(), given.text()));
        out().println();
        findings(result);
        Verdict.notes(result).forEach(note -> out().println(note.isEmpty() ? "" : "  " + note));
    }

    private int save(Result result, Optional<GirderChecks> checks, Path target) {
        try {
            Results.Saved saved =
                    checks.isPresent() ? Results.save(result, checks.get(), target) : Results.save(result, target);
            saved.warnings().forEach(warning -> err().println("warning: " + warning));
            if (!output.json) {
                line("Report", saved.report().toString());
            }
            return Main.DONE;
        } catch (IOException e) {
            return Main.report(OutputOptions.cannotWrite(target, e), err());
        }
    }
}
