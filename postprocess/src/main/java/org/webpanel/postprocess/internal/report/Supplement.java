package org.webpanel.postprocess.internal.report;

import java.util.function.Consumer;

/**
 * What a later module adds to the report of a run.
 *
 * @param verdict stands with the other verdicts, at the top
 * @param section stands before the inputs
 */
public record Supplement(Consumer<HtmlPage> verdict, Consumer<HtmlPage> section) {
    public static final Supplement NONE = new Supplement(page -> {}, page -> {});
}
