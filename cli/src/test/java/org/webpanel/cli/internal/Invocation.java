package org.webpanel.cli.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One run of the command, in this process. */
record Invocation(int exit, String out, String err) {
    static final String EXAMPLE = "../examples/reference-panel.toml";

    static Invocation of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.execute(
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new),
                new PrintWriter(out),
                new PrintWriter(err));
        return new Invocation(exit, out.toString(), err.toString());
    }

    /** Prepares the same command as a process of its own. */
    static ProcessBuilder process(Object... arguments) {
        return new ProcessBuilder(Stream.concat(
                        Stream.of(
                                Path.of(System.getProperty("java.home"), "bin", "java"),
                                "-Xmx256m",
                                "-XX:+UseSerialGC",
                                "-XX:TieredStopAtLevel=1",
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
