package org.webpanel.solver.internal;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Keeps the factorisations and buckling modes of recent runs for the next. What it keeps is exactly what would be
 * computed again, so no result depends on it. Each cache belongs to one thread.
 */
public final class FactorisationCache {
    /** The capacity is counted in deflection unknowns, each of which holds about 3 kB. */
    private static final int CAPACITY = 8_000;

    private record Cached(Object value, int unknowns) {}

    private final Map<List<Object>, Cached> recent = new LinkedHashMap<>(16, 0.75f, true);
    private int used;

    <T> T get(Class<T> kind, List<Object> key, int unknowns, Supplier<T> compute) {
        Cached cached = recent.get(key);
        if (cached == null) {
            cached = new Cached(compute.get(), unknowns);
            recent.put(key, cached);
            used += unknowns;
            for (Iterator<Cached> oldest = recent.values().iterator(); used > CAPACITY; oldest.remove()) {
                used -= oldest.next().unknowns;
            }
        }
        return kind.cast(cached.value);
    }
}
