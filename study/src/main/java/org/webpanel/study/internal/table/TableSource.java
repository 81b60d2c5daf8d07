package org.webpanel.study.internal.table;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.webpanel.solver.InvalidInputException;

/**
 * A data file, and what the user has said of it. Empty text means that nothing was said.
 *
 * @param decimal the decimal mark
 * @param columns by name, or by number from 1
 * @param option turns the name of one of these settings into the key or flag that gives it, for messages
 */
public record TableSource(Path file, String sheet, String decimal, List<String> columns, UnaryOperator<String> option) {
    InvalidInputException fault(String problem) {
        return new InvalidInputException("", problem).at(file.toString());
    }

    InvalidInputException fault(long row, String problem) {
        return new InvalidInputException("", problem).at(file + ", row " + row);
    }
}
