package org.webpanel.cli.internal;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.webpanel.solver.InvalidInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParseResult;

/** The {@code webpanel} command. */
@Command(
        name = "webpanel",
        description = "Deflection, weld stress and fatigue life of slender steel girder webs.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        footer = {"", "Example:", "  webpanel new my-panel.toml", "  webpanel run my-panel.toml"})
public final class Main {
    static final int DONE = 0;
    static final int FELL_SHORT = 1;
    static final int BAD_INPUT = 2;

    private Main() {}

    @SuppressWarnings("SystemOut")
    public static void main(String[] arguments) {
        PrintWriter err = utf8(System.err);
        CommandLine command = withSubcommands(arguments);
        Thread interruptionNotice = new Thread(() -> sayInterrupted(command, err));
        Runtime.getRuntime().addShutdownHook(interruptionNotice);
        StandardOutput out = new StandardOutput();
        int exit;
        try {
            exit = execute(command, arguments, utf8(out), err);
        } finally {
            removeHook(interruptionNotice);
        }
        Optional<String> loss = out.loss();
        if (loss.isPresent()) {
            err.println("error: standard output was cut short (" + loss.get() + "). Make room, or send it elsewhere.");
            exit = BAD_INPUT;
        }
        System.exit(exit);
    }

    private static void sayInterrupted(CommandLine command, PrintWriter err) {
        ParseResult parsed = command.getParseResult();
        Object running = parsed != null && parsed.hasSubcommand()
                ? parsed.subcommand().commandSpec().userObject()
                : "";
        err.println("\nerror: interrupted. " + (running instanceof Subcommand named ? named.afterInterruption() : ""));
    }

    private static void removeHook(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            // The interruption came first.
        }
    }

    /** A user's text must not steer the terminal, or start a line of its own. */
    static String printable(String text) {
        return text.chars().anyMatch(Character::isISOControl) ? text.replaceAll("\\p{Cc}", " ") : text;
    }

    private static PrintWriter utf8(OutputStream stream) {
        return new PrintWriter(stream, true, StandardCharsets.UTF_8);
    }

    /** Adds only the subcommand that the arguments name, if they name one, since each takes milliseconds to set up. */
    static CommandLine withSubcommands(String[] arguments) {
        List<Class<? extends Subcommand>> all = List.of(
                NewCommand.class,
                RunCommand.class,
                SweepCommand.class,
                MergeCommand.class,
                LimitCommand.class,
                RainflowCommand.class,
                CheckCommand.class,
                ExportCommand.class,
                VerifyCommand.class,
                RandomCheckCommand.class,
                CompareShellsCommand.class,
                BenchmarkCommand.class);
        List<Class<? extends Subcommand>> named = all.stream()
                .filter(type -> arguments.length > 0
                        && type.getAnnotation(Command.class).name().equals(arguments[0]))
                .limit(1)
                .toList();
        CommandLine command = new CommandLine(new Main());
        (named.isEmpty() ? all : named).forEach(command::addSubcommand);
        return command;
    }

    static int execute(CommandLine command, String[] arguments, PrintWriter out, PrintWriter err) {
        command.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((fault, given) -> {
                    err.println("error: " + printable(String.valueOf(fault.getMessage())));
                    CommandLine.UnmatchedArgumentException.printSuggestions(fault, err);
                    err.println(
                            "See '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
                    return BAD_INPUT;
                })
                .setExecutionExceptionHandler((fault, failed, parsed) -> report(fault, err));
        if (arguments.length == 0) {
            command.usage(err);
            return BAD_INPUT;
        }
        try {
            return command.execute(arguments);
        } catch (OutOfMemoryError e) {
            err.println("error: out of memory. Give Java more, as in"
                    + " WEBPANEL_JAVA_OPTIONS=-Xmx4g, or use fewer threads, fewer"
                    + " divisions or a looser tolerance.");
            return FELL_SHORT;
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Prints a fault with no stack trace, and gives its exit code. */
    static int report(Exception fault, PrintWriter err) {
        if (fault instanceof InvalidInputException) {
            err.println("error: " + printable(String.valueOf(fault.getMessage())));
            return BAD_INPUT;
        }
        err.println("error: webpanel itself failed (" + fault + "). Please report this, with the case file.");
        return FELL_SHORT;
    }

    /** Reads the version from the jar. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "webpanel "
                        + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }
}
