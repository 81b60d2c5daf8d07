package org.webpanel.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.webpanel.io.internal.casefile.CaseReader;
import org.webpanel.io.internal.casefile.TextFile;
import picocli.CommandLine.Option;

/** A command that reads case files. */
abstract class CaseCommand extends ResultCommand {
    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Changes one value of the case. Lists count from 1.")
    private List<String> settings = new ArrayList<>();

    CaseReader reader(Path file) {
        TextFile text = TextFile.read(file);
        if (text.isGuessed()) {
            warn(
                    file,
                    List.of("is not UTF-8, and was read as " + text.charset()
                            + ". If its title or a file's name is garbled, save it as UTF-8."));
        }
        return CaseReader.of(text, file, settings);
    }

    /** Returns the arguments that give another process the same case. */
    List<String> arguments(Path file) {
        return Stream.concat(Stream.of(file.toString()), settings.stream().map(setting -> "--set=" + setting))
                .toList();
    }
}
