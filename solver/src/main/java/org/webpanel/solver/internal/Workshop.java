package org.webpanel.solver.internal;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Keeps the factorisations and buckling modes of recent runs for the next. What it keeps is exactly what would be
 * computed again, so no result depends on it. It belongs to one thread.
 */
public final class Workshop {
    /** In deflection unknowns, each of which holds about 3 kB. */
    private static final int ROOM = 8_000;

    private record Kept(Object value, int unknowns) {}

    private final Map<List<Object>, Kept> recent = new LinkedHashMap<>(16, 0.75f, true);
    private int used;

    <T> T get(Class<T> kind, List<Object> key, int unknowns, Supplier<T> maker) {
        Kept kept = recent.get(key);
        if (kept == null) {
            kept = new Kept(maker.get(), unknowns);
            recent.put(key, kept);
            used += unknowns;
            for (Iterator<Kept> oldest = recent.values().iterator(); used > ROOM; oldest.remove()) {
                used -= oldest.next().unknowns;
            }
        }
        return kind.cast(kept.value);
    }
}
