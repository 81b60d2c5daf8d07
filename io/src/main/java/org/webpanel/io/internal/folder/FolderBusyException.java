package org.webpanel.io.internal.folder;

import java.nio.file.FileSystemException;
import java.nio.file.Path;

/** Reports that another command has held a folder's lock for longer than a write can take. */
public final class FolderBusyException extends FileSystemException {
    private static final long serialVersionUID = 1;

    FolderBusyException(Path folder) {
        super(folder.toString(), null, "another webpanel command is still writing there");
    }
}
