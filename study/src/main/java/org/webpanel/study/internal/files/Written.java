package org.webpanel.study.internal.files;

import java.nio.file.Path;
import java.util.List;

/** What a command has saved. */
public record Written(Path folder, Path report, List<String> warnings) {}
