package org.webpanel.cli.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The build's step that writes the shell completion. It finds the commands among the classes, so none is forgotten. */
public final class Completion {
    private static final String SUFFIX = ".class";

    private Completion() {}

    /** Takes the folder of this module's classes, and the script to write. */
    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        CommandLine program = new CommandLine(Main.class);
        for (String name : classNames(Path.of(arguments[0]))) {
            Class<?> type = Class.forName(name, false, Completion.class.getClassLoader());
            if (type != Main.class && isNamedCommand(type)) {
                program.addSubcommand(type);
            }
        }
        Files.writeString(Path.of(arguments[1]), AutoComplete.bash(program.getCommandName(), program));
    }

    private static List<String> classNames(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.map(file -> folder.relativize(file).toString())
                    .filter(file -> file.endsWith(SUFFIX))
                    .map(file -> file.substring(0, file.length() - SUFFIX.length()))
                    .map(file -> file.replace(File.separatorChar, '.'))
                    .sorted()
                    .toList();
        }
    }

    /** A base class or a mixin may have the annotation too, but gives no name. */
    private static boolean isNamedCommand(Class<?> type) {
        Command command = type.getDeclaredAnnotation(Command.class);
        return command != null && !command.name().equals(CommandLine.Model.CommandSpec.DEFAULT_COMMAND_NAME);
    }
}
