package org.webpanel.study.internal.command;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** The commented case that a user starts from. */
public final class StartingCase {
    private StartingCase() {}

    public static String text() {
        try (InputStream in = Objects.requireNonNull(StartingCase.class.getResourceAsStream("starting-case.toml"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Never over another file, and never in part. */
    public static void write(Path file) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Files.createFile(file);
        try {
            Files.writeString(file, text());
        } catch (IOException e) {
            Files.delete(file);
            throw e;
        }
    }
}
