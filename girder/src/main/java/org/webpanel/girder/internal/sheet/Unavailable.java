package org.webpanel.girder.internal.sheet;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A missing input or a formula out of range ends one check. The {@link CheckSheet} goes on to the next. */
public final class Unavailable extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String[] keys;
    private final String reason;

    Unavailable(List<String> keys, String reason) {
        super(keys.isEmpty() ? reason : "needs " + String.join(", ", keys), null, false, false);
        this.keys = keys.toArray(String[]::new);
        this.reason = reason;
    }

    /** Every missing input is named at once, so that the user need not find them one by one. */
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

    /** A method may have inputs of its own, and be handed more by its caller. */
    public static void unlessGiven(List<Input<?>> own, Input<?>... others) {
        unlessGiven(Stream.concat(own.stream(), Arrays.stream(others)).toArray(Input<?>[]::new));
    }

    /** The reason is a sentence that tells the user why the formula does not apply. */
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
