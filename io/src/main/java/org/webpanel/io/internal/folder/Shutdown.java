package org.webpanel.io.internal.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;

/** Removes temporary files when the process is interrupted, as by Ctrl-C, and lets a series of renames finish first. */
final class Shutdown {
    private static final ReentrantLock RENAMING = new ReentrantLock();

    /** The newest path comes first, so that a staging folder goes before the lock file that guards it. */
    private static final Deque<Path> TEMPORARY = new ConcurrentLinkedDeque<>();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(Shutdown::cleanUp));
    }

    /** An operation on files. */
    interface Step {
        void run() throws IOException;
    }

    private Shutdown() {}

    @SuppressWarnings("LockNotBeforeTry") // The lock is never released, since no rename may start while Java exits.
    private static void cleanUp() {
        RENAMING.lock();
        for (Path path : TEMPORARY) {
            try {
                deleteTree(path);
            } catch (IOException | UncheckedIOException e) {
                // The path holds nothing of value, and the next command that writes there removes it.
            }
        }
    }

    /** Runs a step to its end, even if the process is interrupted meanwhile. */
    static void delayWhile(Step step) throws IOException {
        RENAMING.lock();
        try {
            step.run();
        } finally {
            RENAMING.unlock();
        }
    }

    static void deleteAtExit(Path path) {
        TEMPORARY.push(path);
    }

    static void forget(Path path) {
        TEMPORARY.remove(path);
    }

    /** Deletes a file or a folder with all that it holds. Links are deleted and not followed. */
    static void deleteTree(Path path) throws IOException {
        forget(path);
        try (Stream<Path> all = Files.walk(path)) {
            for (Path file : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
