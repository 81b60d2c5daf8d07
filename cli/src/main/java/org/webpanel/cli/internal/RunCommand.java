package org.webpanel.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.webpanel.analysis.internal.run.Job;
import org.webpanel.io.internal.casefile.CaseReader;
import org.webpanel.io.internal.casefile.GirderCase;
import org.webpanel.io.internal.folder.OutputFiles;
import org.webpanel.postprocess.Result;
import org.webpanel.report.internal.page.Supplement;
import org.webpanel.report.internal.text.RunSummary;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Status;
import org.webpanel.study.Results;
import org.webpanel.study.internal.command.CheckedGirder;
import org.webpanel.study.internal.command.RunFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Carries out {@code webpanel run}. */
@Command(
        name = "run",
        description = "Finds the deflection, weld stresses and fatigue life of each"
                + " case, and writes a report, plots and tables.",
        footer = {
            "",
            "Exit codes: 0 done; 1 a case fell short of its load or tolerance; 2 bad input.",
            "",
            "Example:",
            "  webpanel run examples/reference-panel.toml --set load.sigma=120"
        })
final class RunCommand extends CaseCommand {
    @Parameters(
            paramLabel = "CASE",
            arity = "1..*",
            description = "A case file, in TOML. Several each get a subfolder of --out.")
    private List<Path> files = new ArrayList<>();

    private record LoadedCase(Path file, CaseReader reader, Job job, Optional<GirderCase> girder) {}

    @Override
    public Integer call() {
        if (!noFiles) {
            OutputFiles.prepare();
        }
        // Every file is read before any is run, so that a mistake in the last one shows without a long wait.
        List<LoadedCase> cases = new ArrayList<>();
        for (Path file : files) {
            try {
                CaseReader reader = reader(file);
                cases.add(new LoadedCase(file, reader, reader.job(), reader.girderOfRun()));
                if (reader.has("vary")) {
                    warn(file, List.of("run takes the case as it stands; its [[vary]] is for sweep."));
                }
            } catch (InvalidInputException e) {
                Main.report(e, err());
            }
        }
        if (cases.size() < files.size()) {
            return Main.BAD_INPUT;
        }
        if (!noFiles) {
            requireFoldersApart();
        }
        int exit = Main.DONE;
        for (LoadedCase read : cases) {
            try {
                exit = Math.max(exit, run(read));
            } catch (RuntimeException e) {
                exit = Math.max(exit, Main.report(e, err()));
            }
        }
        return exit;
    }

    private Path folderOf(Path file) {
        return out != null && files.size() > 1 ? writable(out.resolve(caseName(file))) : folderFor(caseName(file));
    }

    private void requireFoldersApart() {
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
        }
    }

    private int run(LoadedCase read) {
        Result result = read.reader.located(read.job::run);
        Optional<CheckedGirder> checks = read.girder.map(girder -> CheckedGirder.of(girder, result.title()));
        if (json) {
            out().println(Results.toJson(result));
        } else {
            heading(result.title(), read.file);
            lines(RunSummary.inputs(result));
            out().println();
            findings(result);
            RunSummary.fatigueNotes(result).forEach(note -> out().println(note.isEmpty() ? "" : "  " + note));
            checks.ifPresent(girder -> line("Whole girder", girder.verdict()));
        }
        warn(read.file, result.warnings());
        checks.ifPresent(girder -> warn(read.file, girder.warnings()));
        if (result.status() != Status.CONVERGED) {
            error(read.file + ": " + result.message());
        }
        Supplement supplement = checks.map(CheckedGirder::summary).orElse(Supplement.NONE);
        save(folderOf(read.file), "Report", folder -> RunFiles.save(result, supplement, folder));
        return result.status() == Status.CONVERGED ? Main.DONE : Main.FELL_SHORT;
    }
}
