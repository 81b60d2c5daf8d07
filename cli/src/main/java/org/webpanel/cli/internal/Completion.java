package org.webpanel.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;
import picocli.CommandLine;

/** The build's step that writes the shell completion. */
public final class Completion {
    private Completion() {}

    /** Writes the script to the file that the first argument names. */
    public static void main(String[] arguments) throws IOException {
        CommandLine program = Main.withSubcommands(new String[0]);
        Files.writeString(Path.of(arguments[0]), AutoComplete.bash(program.getCommandName(), program));
    }
}
