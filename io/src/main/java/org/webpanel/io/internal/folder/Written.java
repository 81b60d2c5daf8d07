package org.webpanel.io.internal.folder;

import java.nio.file.Path;
import java.util.List;

/** The folder that a command has written, the file in it that the user should open, and any warnings. */
public record Written(Path folder, Path report, List<String> warnings) {}
