package org.webpanel.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.webpanel.postprocess.internal.report.OutputFiles;
import org.webpanel.verification.internal.Calculix;
import org.webpanel.verification.internal.Verification;
import org.webpanel.verification.internal.VerificationReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code webpanel verify}. */
@Command(
        name = "verify",
        description =
                "Runs every published and reference case, and gives their value, ours, the difference and the verdict.",
        sortOptions = false,
        footer = {"", "Example:", "  webpanel verify --calculix"})
final class VerifyCommand extends Subcommand {
    @Mixin
    private OutputOptions output = new OutputOptions();

    @Option(
            names = "--calculix",
            description = "Also runs seven panels and two girders in CalculiX, which takes some minutes.")
    private boolean calculix;

    @Override
    public Integer call() {
        Optional<Path> program = calculix ? Optional.of(Calculix.require()) : Optional.empty();
        Path target = output.folderFor("verify");
        output.requireFolder(target);
        Verification verification = Verification.run(program, topic -> err().println("checked: " + topic));
        VerificationReport report = new VerificationReport(verification);
        out().print(output.json ? report.json(false) + "\n" : report.markdown());
        out().flush();
        if (!output.noFiles) {
            try {
                report.save(target).forEach(warning -> err().println("warning: " + warning));
            } catch (IOException e) {
                throw OutputOptions.cannotWrite(target, e);
            }
            if (!output.json) {
                out().println("The report, with its figures, is " + target.resolve(OutputFiles.REPORT));
            }
        }
        return verification.passes() ? Main.DONE : Main.FELL_SHORT;
    }
}
