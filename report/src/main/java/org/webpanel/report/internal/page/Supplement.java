package org.webpanel.report.internal.page;

import java.util.function.Consumer;

/**
 * A later module adds these parts to the report of a run.
 *
 * @param verdict the part that stands with the other verdicts, at the top
 * @param section the part that stands before the inputs
 */
public record Supplement(Consumer<HtmlPage> verdict, Consumer<HtmlPage> section) {
    public static final Supplement NONE = new Supplement(page -> {}, page -> {});
}
