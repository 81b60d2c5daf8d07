package org.webpanel.cli.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;

/** One run of the command, in this process. */
record Invocation(int exit, String out, String err) {
    static final String EXAMPLE = "../examples/reference-panel.toml";

    /** No test may reach a real cluster, so Slurm's commands are sought in a folder that does not exist. */
    private static final String NO_SLURM =
            Path.of("target/no-slurm").toAbsolutePath().toString();

    static {
        System.setProperty("webpanel.slurm", NO_SLURM);
    }

    static Invocation of(Object... arguments) {
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        return execute(Main.withSubcommands(words), words);
    }

    /** Runs the command with the stand-ins for Slurm's commands that this folder holds. */
    static synchronized Invocation withSlurm(Path commands, Object... arguments) {
        System.setProperty("webpanel.slurm", commands.toString());
        try {
            return of(arguments);
        } finally {
            System.setProperty("webpanel.slurm", NO_SLURM);
        }
    }

    /** Runs the command as if this folder were the working directory, which a Java process cannot change. */
    static Invocation in(Path folder, String... words) {
        CommandLine command = Main.withSubcommands(words);
        command.registerConverter(Path.class, name -> name.equals("-") ? Path.of(name) : folder.resolve(name));
        for (CommandLine subcommand : command.getSubcommands().values()) {
            if (subcommand.getCommandSpec().userObject() instanceof ResultCommand writer) {
                writer.results = folder.resolve(writer.results);
            }
        }
        Invocation done = execute(command, words);
        String prefix = folder + File.separator;
        return new Invocation(done.exit, done.out.replace(prefix, ""), done.err.replace(prefix, ""));
    }

    private static Invocation execute(CommandLine command, String[] words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.execute(command, words, new PrintWriter(out), new PrintWriter(err));
        return new Invocation(exit, out.toString(), err.toString());
    }

    /** Prepares the same command as a process of its own. */
    static ProcessBuilder process(Object... arguments) {
        return new ProcessBuilder(Stream.concat(
                        Stream.of(
                                Path.of(System.getProperty("java.home"), "bin", "java"),
                                "-Xmx256m",
                                "-XX:+IgnoreUnrecognizedVMOptions",
                                "-XX:+NeverActAsServerClassMachine",
                                "-Dwebpanel.slurm=" + NO_SLURM,
                                "-XX:TieredStopAtLevel=1",
                                "-Dwebpanel.vector=false",
                                "-cp",
                                System.getProperty("java.class.path"),
                                Main.class.getName()),
                        Arrays.stream(arguments))
                .map(String::valueOf)
                .collect(Collectors.toCollection(ArrayList::new)));
    }

    JsonNode json() throws IOException {
        return new ObjectMapper().readTree(out);
    }
}
