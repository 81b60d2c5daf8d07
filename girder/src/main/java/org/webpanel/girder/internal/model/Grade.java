package org.webpanel.girder.internal.model;

import java.util.Map;
import java.util.TreeMap;
import org.webpanel.girder.internal.sheet.Unavailable;

/** JSHB section 2 gives these yield stresses, in MPa, for the steels of highway bridges. */
public enum Grade {
    SM400(235, 215, 215),
    SM490(315, 295, 295),
    SM520(355, 335, 325),
    SM570(450, 430, 420);

    /** SM570's strengths are held this far below its yield stress, so that one safety factor serves all grades. */
    private static final double SM570_MARGIN = 20;

    /** The tables end at this plate thickness. */
    public static final double THICKEST = 100;

    private final double upTo40;
    private final double upTo75;
    private final double upTo100;

    Grade(double upTo40, double upTo75, double upTo100) {
        this.upTo40 = upTo40;
        this.upTo75 = upTo75;
        this.upTo100 = upTo100;
    }

    /** The specification puts SS400 and SM490Y in the columns of other grades. */
    public static Map<String, Grade> byName() {
        return new TreeMap<>(Map.of(
                "SS400", SM400, "SM400", SM400, "SM490", SM490, "SM490Y", SM520, "SM520", SM520, "SM570", SM570));
    }

    public double yieldStress(double thickness) {
        Unavailable.unless(
                thickness <= THICKEST, "The grades' yield stresses are given for plates up to 100 mm thick.");
        return thickness <= 40 ? upTo40 : thickness <= 75 ? upTo75 : upTo100;
    }

    /** No strength curve may give more than this stress. */
    public double strengthCap(double thickness) {
        return yieldStress(thickness) - (this == SM570 ? SM570_MARGIN : 0);
    }
}
