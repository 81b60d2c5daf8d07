package org.webpanel.cli.internal;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.study.internal.command.StartingCase;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code webpanel new}. */
@Command(
        name = "new",
        description = "Writes a commented case to start from. It runs as it stands.",
        footer = {"", "Example:", "  webpanel new my-panel.toml"})
final class NewCommand extends Subcommand {
    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "The file to write, or - to print it (default: ${DEFAULT-VALUE}).")
    private Path file = Path.of("case.toml");

    @Override
    public Integer call() {
        if (file.toString().equals("-")) {
            out().print(StartingCase.text());
            return Main.DONE;
        }
        try {
            StartingCase.write(file);
        } catch (FileAlreadyExistsException e) {
            throw new InvalidInputException("", "exists, and is left as it is; give another name")
                    .at(String.valueOf(e.getFile()));
        } catch (IOException e) {
            throw new InvalidInputException("", "cannot be written (" + reasonFor(e) + "); choose another place")
                    .at(file.toString());
        }
        String name = Main.printable(file.toString());
        out().println("Wrote " + name + ". Put your own panel in it, and then: webpanel run "
                + (name.contains(" ") ? '"' + name + '"' : name));
        return Main.DONE;
    }
}
