package org.webpanel.solver;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An input that cannot be analysed. The message names the input and the remedy. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String place;
    private final String key;
    private final String problem;

    /** Takes the case-file key at fault, or an empty one, and what is wrong with it. */
    public InvalidInputException(String key, String problem) {
        this("", key, problem);
    }

    private InvalidInputException(String place, String key, String problem) {
        super(Stream.of(place, key, problem).filter(part -> !part.isEmpty()).collect(Collectors.joining(": ")));
        this.place = place;
        this.key = key;
        this.problem = problem;
    }

    /** The same fault, with the file and line that it came from. */
    public InvalidInputException at(String newPlace) {
        return new InvalidInputException(newPlace, key, problem);
    }

    /** The file and line; empty for input that came from no file. */
    public String place() {
        return place;
    }

    /** The case-file key, such as {@code panel.thickness}; empty where no one key is at fault. */
    public String key() {
        return key;
    }

    /** What is wrong, and how to mend it. */
    public String problem() {
        return problem;
    }
}
