package org.webpanel.girder.internal.sheet;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A case may leave this value out. The key tells the user how to give it. */
public record Input<T>(String key, Optional<T> given) {
    public static <T> Input<T> of(String key, T value) {
        return new Input<>(key, Optional.of(value));
    }

    public static <T> Input<T> missing(String key) {
        return new Input<>(key, Optional.empty());
    }

    public boolean isGiven() {
        return given.isPresent();
    }

    /** If the value is missing, this ends the current check as not checked. */
    public T get() {
        return given.orElseThrow(() -> new Unavailable(List.of(key), ""));
    }

    public <R> Input<R> map(Function<T, R> change) {
        return new Input<>(key, given.map(change));
    }
}
