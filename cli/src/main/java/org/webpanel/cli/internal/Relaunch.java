package org.webpanel.cli.internal;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Builds the command that starts another process like this one. */
final class Relaunch {
    private Relaunch() {}

    /** Returns the Java program and those of its options that match. Agents and debuggers must not carry over. */
    static List<String> java(String options) {
        return Stream.concat(
                        Stream.of(Path.of(System.getProperty("java.home"), "bin", "java")
                                .toString()),
                        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                                .filter(option -> option.matches(options)))
                .toList();
    }

    /** Returns the whole command on this machine, up to webpanel's own arguments. */
    static List<String> command() {
        String launcher = System.getProperty("webpanel.launcher");
        if (launcher != null) {
            return List.of(launcher);
        }
        String classes = System.getProperty("java.class.path");
        List<String> main = classes.contains(File.pathSeparator)
                ? List.of("-cp", classes, Main.class.getName())
                : List.of("-jar", classes);
        return Stream.concat(java("-X(?!debug|run).*|--add-.*|-Dwebpanel.*").stream(), main.stream())
                .toList();
    }
}
