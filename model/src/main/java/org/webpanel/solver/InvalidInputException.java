package org.webpanel.solver;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** This exception reports an input that cannot be analysed. The message names the input and the remedy. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String place;
    private final String key;
    private final String problem;

    /** Takes the case-file key at fault, which may be empty, and a statement of what is wrong. */
    public InvalidInputException(String key, String problem) {
        this("", key, problem);
    }

    private InvalidInputException(String place, String key, String problem) {
        super(Stream.of(place, key, problem).filter(part -> !part.isEmpty()).collect(Collectors.joining(": ")));
        this.place = place;
        this.key = key;
        this.problem = problem;
    }

    /** Returns the same fault, with the file and line that it came from. */
    public InvalidInputException at(String newPlace) {
        return new InvalidInputException(newPlace, key, problem);
    }

    /** Returns the file and line, or an empty string if the input came from no file. */
    public String place() {
        return place;
    }

    /** Returns the case-file key, such as {@code panel.thickness}, or an empty string if no one key is at fault. */
    public String key() {
        return key;
    }

    /** Returns what is wrong, and how to correct it. */
    public String problem() {
        return problem;
    }
}
