package org.webpanel.io.internal.folder;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Stream;
import org.webpanel.io.internal.folder.Shutdown.Step;

/**
 * A hidden subfolder through which several files of a folder are replaced in one atomic step.
 *
 * <p>A rename is atomic for one name only, and the folder itself cannot be swapped, since it may hold the user's files
 * or be the working directory. So each name first becomes a symbolic link through {@code current}, which leads to hard
 * links of the old files. One rename then points {@code current} at the new files. Last, the new files take the places
 * of the links. After a kill at any point, a reader finds all of the old files or all of the new ones.
 *
 * <p>Where links cannot be made, as on Windows, the old files move out before the new ones move in. There
 * {@code results.json} leaves first and arrives last, so a folder that has it is whole, and {@link #recover} completes
 * one that lacks it.
 */
final class Staging {
    private static final String PREFIX = ".webpanel-writing-";
    private static final Comparator<String> JSON_LAST =
            Comparator.<String, Boolean>comparing(OutputFiles.JSON::equals).thenComparing(Comparator.naturalOrder());

    private final Path folder;
    private final Path root;
    private final Path oldFiles;
    private final Path newFiles;
    private final Path links;
    private final Path current;

    private Staging(Path folder, String name) {
        this.folder = folder;
        root = folder.resolve(name);
        oldFiles = root.resolve("old");
        newFiles = root.resolve("new");
        links = root.resolve("links");
        current = root.resolve("current");
    }

    static Staging create(Path folder) throws IOException {
        Staging staging = new Staging(folder, PREFIX + UUID.randomUUID());
        Shutdown.delayWhile(() -> {
            Shutdown.deleteAtExit(staging.root);
            Files.createDirectories(staging.newFiles);
        });
        return staging;
    }

    /** Completes or undoes what killed commands left in a folder. The caller must hold the folder's lock. */
    static void recover(Path folder) throws IOException {
        for (String name : names(folder)) {
            if (name.startsWith(PREFIX) && Files.isDirectory(folder.resolve(name), NOFOLLOW_LINKS)) {
                Shutdown.delayWhile(new Staging(folder, name)::finish);
            }
        }
    }

    /** Returns the path at which to write the new file of this name. */
    Path newFile(String name) {
        return newFiles.resolve(name);
    }

    /** Puts the new files in the folder and removes the stale ones. After a failure, the old files stay. */
    void commit(Collection<String> stale) throws IOException {
        Shutdown.delayWhile(() -> {
            try {
                for (Step step : commitSteps(stale, true)) {
                    step.run();
                }
            } finally {
                finish();
            }
        });
    }

    /** Deletes the new files, unless {@link #commit} has taken charge of them. */
    void discard() throws IOException {
        if (Files.exists(root) && !Files.exists(oldFiles)) {
            Shutdown.delayWhile(() -> Shutdown.deleteTree(root));
        }
    }

    /** Prepares a commit and returns its renames. The last of them decides for the new files. */
    List<Step> commitSteps(Collection<String> stale, boolean mayLink) throws IOException {
        // From here on this may hold the only copy of the old files, so an interruption must not delete it.
        Shutdown.forget(root);
        NavigableSet<String> names = names(newFiles);
        names.addAll(stale);
        for (String name : names) {
            if (Files.isDirectory(folder.resolve(name), NOFOLLOW_LINKS)) {
                throw new FileSystemException(
                        folder.resolve(name).toString(), null, "a folder named " + name + " is in the way");
            }
        }
        Files.createDirectory(oldFiles);
        if (names.size() == 1 && Files.exists(newFile(names.first()))) {
            return List.of(() -> Files.move(newFile(names.first()), folder.resolve(names.first()), ATOMIC_MOVE));
        }
        List<Step> steps = new ArrayList<>();
        if (mayLink && prepareLinks(names)) {
            names.forEach(name -> steps.add(() -> Files.move(links.resolve(name), folder.resolve(name), ATOMIC_MOVE)));
            steps.add(() -> Files.move(root.resolve("next"), current, ATOMIC_MOVE));
        } else {
            names.descendingSet().stream()
                    .filter(name -> Files.exists(folder.resolve(name), NOFOLLOW_LINKS))
                    .forEach(name ->
                            steps.add(() -> Files.move(folder.resolve(name), oldFiles.resolve(name), ATOMIC_MOVE)));
            steps.add(() -> Files.move(newFiles, current, ATOMIC_MOVE));
        }
        return steps;
    }

    /** Makes every link that the commit needs, or returns false if the file system does not allow that. */
    private boolean prepareLinks(Collection<String> names) throws IOException {
        // Windows can rename no link over a link to a folder.
        if (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            return false;
        }
        try {
            Files.createDirectory(links);
            for (String name : names) {
                if (Files.exists(folder.resolve(name), NOFOLLOW_LINKS)) {
                    Files.createLink(oldFiles.resolve(name), folder.resolve(name));
                }
                Files.createSymbolicLink(links.resolve(name), linkTarget(name));
            }
            Files.createSymbolicLink(root.resolve("next"), root.relativize(newFiles));
            Files.createSymbolicLink(current, root.relativize(oldFiles));
            return true;
        } catch (FileSystemException | UnsupportedOperationException e) {
            for (String name : names(oldFiles)) {
                Files.delete(oldFiles.resolve(name));
            }
            return false;
        }
    }

    private Path linkTarget(String name) {
        return folder.relativize(current).resolve(name);
    }

    private boolean isOurLink(String name) throws IOException {
        Path file = folder.resolve(name);
        return Files.isSymbolicLink(file) && Files.readSymbolicLink(file).equals(linkTarget(name));
    }

    /**
     * Moves the current files into the folder, and deletes the rest. They are the new files if the commit reached its
     * last step, and the old files otherwise. This may be killed and repeated at any point.
     */
    private void finish() throws IOException {
        Path chosen = Files.exists(current, NOFOLLOW_LINKS) ? current : oldFiles;
        for (String name : names(chosen)) {
            if (isOurLink(name) || !Files.exists(folder.resolve(name), NOFOLLOW_LINKS)) {
                Files.move(chosen.resolve(name), folder.resolve(name), ATOMIC_MOVE);
            }
        }
        for (String name : names(folder)) {
            if (isOurLink(name)) {
                Files.delete(folder.resolve(name));
            }
        }
        // The old files must go before current does, or a repeat would take them for the ones to keep.
        if (Files.exists(oldFiles)) {
            Shutdown.deleteTree(oldFiles);
        }
        Shutdown.deleteTree(root);
    }

    /** Lists a folder, with {@code results.json} last. A missing folder counts as empty. */
    static NavigableSet<String> names(Path folder) throws IOException {
        NavigableSet<String> names = new TreeSet<>(JSON_LAST);
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                files.map(file -> String.valueOf(file.getFileName()))
                        // A name that the locale cannot spell is the user's, and has no path to be resolved to.
                        .filter(name -> name.indexOf('\uFFFD') < 0)
                        .forEach(names::add);
            }
        }
        return names;
    }
}
