package org.webpanel.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.webpanel.verification.internal.Calculix;
import org.webpanel.verification.internal.Verification;
import org.webpanel.verification.internal.VerificationReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code webpanel verify}. */
@Command(
        name = "verify",
        description =
                "Runs every published and reference case, and gives their value, ours, the difference and the verdict.",
        footer = {"", "Example:", "  webpanel verify --calculix"})
final class VerifyCommand extends ResultCommand {

    @Option(
            names = "--calculix",
            description = "Also runs nine lone panels and one girder in CalculiX, which takes some minutes.")
    private boolean calculix;

    @Override
    public Integer call() {
        Optional<Path> program = calculix ? Optional.of(Calculix.require("--calculix")) : Optional.empty();
        Path target = folderFor("verify");
        Verification verification = Verification.run(program, suite -> err().println("checked: " + suite));
        VerificationReport report = new VerificationReport(verification);
        out().print(json ? report.json(false) + "\n" : report.markdown());
        out().flush();
        save(target, "Report", report::save);
        return verification.passes() ? Main.DONE : Main.FELL_SHORT;
    }
}
