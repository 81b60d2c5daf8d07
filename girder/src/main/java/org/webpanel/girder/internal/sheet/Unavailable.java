package org.webpanel.girder.internal.sheet;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Ends one check, which lacks an input or is outside its formula's range. The {@link Sheet} goes on to the next. */
public final class Unavailable extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String[] keys;
    private final String reason;

    Unavailable(List<String> keys, String reason) {
        super(keys.isEmpty() ? reason : "needs " + String.join(", ", keys), null, false, false);
        this.keys = keys.toArray(String[]::new);
        this.reason = reason;
    }

    /** Names every missing input at once, so that the user need not find them one by one. */
    public static void unlessGiven(Input<?>... inputs) {
        List<String> missing = Arrays.stream(inputs)
                .filter(input -> !input.isGiven())
                .map(Input::key)
                .distinct()
                .toList();
        if (!missing.isEmpty()) {
            throw new Unavailable(missing, "");
        }
    }

    /** For a method that has inputs of its own, and is handed more by its caller. */
    public static void unlessGiven(List<Input<?>> own, Input<?>... others) {
        unlessGiven(Stream.concat(own.stream(), Arrays.stream(others)).toArray(Input<?>[]::new));
    }

    /** Takes the sentence that says why the formula does not apply otherwise. */
    public static void unless(boolean inRange, String reason) {
        if (!inRange) {
            throw new Unavailable(List.of(), reason);
        }
    }

    List<String> keys() {
        return List.of(keys);
    }

    String reason() {
        return reason;
    }
}
