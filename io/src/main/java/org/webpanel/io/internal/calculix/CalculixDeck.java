package org.webpanel.io.internal.calculix;

import org.webpanel.postprocess.Result;

/**
 * The deck models a lone panel or a girder for CalculiX, in N and mm. It has S8R shells on the unloaded shape, and one
 * geometrically nonlinear static step.
 */
public final class CalculixDeck {
    public static final int INCREMENTS = DeckText.INCREMENTS;

    private CalculixDeck() {}

    /**
     * The deck quotes the result, and takes from it the unloaded shape, which may be made of buckling modes. The
     * numbers of shells are those of the analysed panel.
     */
    public static String of(Result result, int alongX, int alongY) {
        CalculixLimits.requireWritable(result.panel(), result.load(), alongX, alongY);
        return result.panel().transverse().isPresent()
                ? new RowDeck(result, alongX, alongY).write()
                : new PanelDeck(result, alongX, alongY).write();
    }
}
