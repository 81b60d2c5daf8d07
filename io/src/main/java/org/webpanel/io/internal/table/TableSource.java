package org.webpanel.io.internal.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.webpanel.io.internal.text.Spelling;
import org.webpanel.solver.InvalidInputException;

/**
 * A data file, and what the user has said of it.
 *
 * @param settings holds keys such as {@code sheet}, {@code unit} and {@code gaps}; {@code missing} has one code a line
 * @param columns chooses columns by name, or by number from 1
 * @param option turns the name of a setting into the key or flag that gives it, for messages
 */
public record TableSource(
        Path file,
        Map<String, String> settings,
        List<String> columns,
        UnaryOperator<String> option,
        TableLimits limits) {
    public TableSource(Path file, Map<String, String> settings, List<String> columns, UnaryOperator<String> option) {
        this(file, settings, columns, option, TableLimits.STANDARD);
    }

    /** Returns empty text for a setting that was not given. */
    public String setting(String name) {
        return settings.getOrDefault(name, "");
    }

    public String keyOf(String setting) {
        return option.apply(setting);
    }

    public InvalidInputException fault(String problem) {
        return new InvalidInputException("", problem).at(file.toString());
    }

    public InvalidInputException fault(long row, String problem) {
        return new InvalidInputException("", problem).at(file + ", row " + row);
    }

    public InvalidInputException unreadable(Exception cause) {
        return fault("cannot be read as a table (" + Spelling.quote(String.valueOf(cause.getMessage()))
                + "); save it again as CSV or xlsx");
    }
}
