package org.webpanel.io.internal.folder;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Lets one thread of one process write to a folder at a time. The operating system releases the lock of a killed
 * process, so a lock is never stale. The lock file exists only while the lock is held, or after a kill.
 */
final class FolderLock implements Closeable {
    private static final String NAME = ".webpanel-lock";
    private static final long POLL_MILLISECONDS = 10;

    /** Closing any channel to a file drops the whole process's lock on it, so the threads must take turns first. */
    private static final Set<Path> HELD_BY_THREADS = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final List<FileChannel> channels = new ArrayList<>();
    private boolean exclusive = true;

    private FolderLock(Path file) {
        this.file = file;
    }

    /** Waits until no other command writes to the folder, which must exist. */
    static FolderLock acquire(Path folder, Duration timeout) throws IOException {
        FolderLock lock = new FolderLock(folder.toRealPath().resolve(NAME));
        long deadline = System.nanoTime() + timeout.toNanos();
        while (!lock.tryAcquire()) {
            if (System.nanoTime() - deadline > 0) {
                throw new FolderBusyException(folder);
            }
            try {
                Thread.sleep(POLL_MILLISECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("interrupted while another command wrote to the folder");
            }
        }
        Shutdown.deleteAtExit(lock.file);
        return lock;
    }

    /** Returns false on a file system without locks, such as some of a cluster's, where writing goes ahead unlocked. */
    boolean isExclusive() {
        return exclusive;
    }

    private boolean tryAcquire() throws IOException {
        if (!HELD_BY_THREADS.add(file)) {
            return false;
        }
        boolean acquired = false;
        try {
            acquired = tryLockFile();
            return acquired;
        } finally {
            if (!acquired) {
                release();
            }
        }
    }

    private boolean tryLockFile() throws IOException {
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        channels.add(channel);
        try {
            if (channel.tryLock() == null) {
                return false;
            }
        } catch (IOException e) {
            exclusive = false;
            return true;
        }
        // The last holder may have deleted the file after we opened it. Java refuses a second lock on the same file
        // within one process, and that refusal proves that the name still leads to the file that we have locked.
        try {
            FileChannel byName = FileChannel.open(file, StandardOpenOption.WRITE);
            channels.add(byName);
            byName.tryLock();
            return false;
        } catch (NoSuchFileException e) {
            return false;
        } catch (OverlappingFileLockException e) {
            return true;
        }
    }

    private void release() throws IOException {
        try {
            for (FileChannel channel : channels) {
                channel.close();
            }
        } finally {
            channels.clear();
            HELD_BY_THREADS.remove(file);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            Shutdown.delayWhile(() -> {
                Shutdown.forget(file);
                Files.deleteIfExists(file);
            });
        } finally {
            release();
        }
    }
}
