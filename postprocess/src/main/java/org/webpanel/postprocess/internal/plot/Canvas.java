package org.webpanel.postprocess.internal.plot;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;

/** Whether this Java runtime can draw. Only it may be called where that is not yet known. */
public final class Canvas {
    /** For a runtime that cannot. */
    public static final String ADVICE =
            "No plots were drawn, because this Java runtime has no fonts, or no means to draw"
                    + " them. The numbers are unaffected. On Debian or Ubuntu, install"
                    + " fontconfig, fonts-dejavu-core and default-jre.";

    /** A class of its own, which fails to load where the runtime has no AWT. */
    private static final class Probe {
        static boolean measuresText() {
            Graphics2D canvas = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
            return canvas.getFontMetrics().stringWidth("x") > 0;
        }
    }

    private Canvas() {}

    /** A runtime without fonts or their libraries fails in one of several ways, all at the first measured text. */
    public static boolean isAvailable() {
        // Without this, AWT tries the display that the environment names, and fails if it is not there.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        try {
            return Probe.measuresText();
        } catch (LinkageError | InternalError | RuntimeException e) {
            return false;
        }
    }
}
