package org.webpanel.report.internal.plot;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** A rendered figure holds the contents of its SVG and PNG files. */
public record RenderedFigure(String title, String svg, byte[] png) {
    /** Each image takes 10 MB while it is drawn, so only a few are drawn at once. */
    private static final int MOST_THREADS = 4;

    public static RenderedFigure of(Figure figure) {
        try {
            return new RenderedFigure(figure.title(), figure.svg(), figure.png());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Renders the figures in parallel, and keeps their names and their order. */
    public static Map<String, RenderedFigure> all(Map<String, Figure> figures) {
        List<Map.Entry<String, Figure>> entries = List.copyOf(figures.entrySet());
        RenderedFigure[] rendered = new RenderedFigure[entries.size()];
        AtomicInteger next = new AtomicInteger();
        int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
        IntStream.range(0, threads).parallel().forEach(thread -> {
            for (int k = next.getAndIncrement(); k < rendered.length; k = next.getAndIncrement()) {
                rendered[k] = of(entries.get(k).getValue());
            }
        });
        Map<String, RenderedFigure> byName = new LinkedHashMap<>();
        IntStream.range(0, rendered.length)
                .forEach(k -> byName.put(entries.get(k).getKey(), rendered[k]));
        return byName;
    }
}
