package org.webpanel.study.internal.files;

import java.nio.file.Path;
import java.util.List;
import org.webpanel.study.Results;

/** What a command has saved. */
public record Written(Path folder, Path report, List<String> warnings)  {}
