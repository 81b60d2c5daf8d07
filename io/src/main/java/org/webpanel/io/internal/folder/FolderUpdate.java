package org.webpanel.io.internal.folder;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * One change to the files of a folder, which happens whole or not at all. While it is open, no other command writes to
 * the folder, so what it reads there stays true. Nothing changes until {@link #commit}.
 */
public final class FolderUpdate implements Closeable {
    /** The longest write, which is the merge of a million runs, takes much less than this. */
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(10);

    /** Writes text that may be too large to hold in memory. */
    public interface Text {
        void writeTo(Writer text) throws IOException;
    }

    private final Path folder;
    private final FolderLock lock;
    private final Staging staging;
    private final List<String> stale = new ArrayList<>();

    private FolderUpdate(Path folder, FolderLock lock, Staging staging) {
        this.folder = folder;
        this.lock = lock;
        this.staging = staging;
    }

    /** Creates the folder if it is missing, waits for its lock, and clears up after any command that was killed. */
    public static FolderUpdate open(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder.toFile().getCanonicalFile().toPath());
        }
        Path real = folder.toFile().getCanonicalFile().toPath();
        FolderLock lock = FolderLock.acquire(real, LONGEST_WAIT);
        try {
            // Without a lock, a staging folder may belong to a command that is still running.
            if (lock.isExclusive()) {
                Staging.recover(real);
            }
            return new FolderUpdate(folder, lock, Staging.create(real));
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    public Path folder() {
        return folder;
    }

    public void put(Map<String, byte[]> files) throws IOException {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Files.write(staging.newFile(file.getKey()), file.getValue());
        }
    }

    /** Writes one file as UTF-8, and returns the path at which it can be read until the commit. */
    public Path put(String name, Text content) throws IOException {
        try (Writer text = Files.newBufferedWriter(staging.newFile(name))) {
            content.writeTo(text);
        }
        return staging.newFile(name);
    }

    /** Removes any files of these names, unless this update puts new ones in their places. */
    public void remove(Collection<String> names) {
        names.stream().filter(name -> Files.isRegularFile(folder.resolve(name))).forEach(stale::add);
    }

    public void commit() throws IOException {
        staging.commit(stale);
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            staging.discard();
        }
    }
}
