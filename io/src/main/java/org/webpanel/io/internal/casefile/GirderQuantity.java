package org.webpanel.io.internal.casefile;

import static org.webpanel.io.internal.text.FixedUnits.KGF;
import static org.webpanel.io.internal.text.FixedUnits.KIP;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Only the forces of a load and the girder's checks take these kinds of value. Each lists its units, with their sizes
 * in mm and N.
 */
enum GirderQuantity {
    FORCE("force", "\"800 kN\"", "N kN MN kgf tf kip", 1, 1e3, 1e6, KGF, 1e3 * KGF, KIP),
    MOMENT(
            "moment",
            "\"2000 kNm\"",
            "Nmm Nm kNm MNm tfm kipin kipft",
            1,
            1e3,
            1e6,
            1e9,
            1e6 * KGF,
            25.4 * KIP,
            304.8 * KIP),
    LINE_LOAD("force per length", "\"10 kN/m\"", "N/mm kN/m kgf/m tf/m kip/ft", 1, 1, KGF / 1e3, KGF, KIP / 304.8),
    AREA("section area", "\"150 cm2\"", "mm2 cm2 m2 in2", 1, 1e2, 1e6, Math.pow(25.4, 2)),
    INERTIA("second moment of area", "\"250 cm4\"", "mm4 cm4 m4 in4", 1, 1e4, 1e12, Math.pow(25.4, 4));

    final String kind;
    final String example;

    /** The units are sorted from the smallest, so that messages always list them in one order. */
    @SuppressWarnings("ImmutableEnumChecker") // Stream.toList is immutable.
    final List<Map.Entry<String, Double>> units;

    GirderQuantity(String kind, String example, String names, double... sizes) {
        this.kind = kind;
        this.example = example;
        units = IntStream.range(0, sizes.length)
                .mapToObj(k -> Map.entry(names.split(" ", -1)[k], sizes[k]))
                .sorted(Map.Entry.<String, Double>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .toList();
    }
}
