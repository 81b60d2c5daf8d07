package org.webpanel.study;

import java.nio.file.Path;
import java.util.List;
import org.webpanel.io.internal.folder.Written;

/** This copy lets the code that writes files stay unaware of the public package. */
record SavedFiles(Path folder, Path report, List<String> warnings) implements Results.Saved {
    SavedFiles(Written written) {
        this(written.folder(), written.report(), written.warnings());
    }
}
