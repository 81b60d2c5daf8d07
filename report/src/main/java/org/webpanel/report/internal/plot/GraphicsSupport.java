package org.webpanel.report.internal.plot;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;

/** No other class of this package may be called until this one has found that the runtime can draw. */
public final class GraphicsSupport {
    public static final String ADVICE =
            "No plots were drawn, because this Java runtime has no fonts, or no means to draw"
                    + " them. The numbers are unaffected. On Debian or Ubuntu, install"
                    + " fontconfig, fonts-dejavu-core and default-jre.";

    /** The probe is a class of its own, because it fails to load where the runtime has no AWT. */
    private static final class Probe {
        static boolean measuresText() {
            Graphics2D canvas = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
            return canvas.getFontMetrics().stringWidth("x") > 0;
        }
    }

    private GraphicsSupport() {}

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
