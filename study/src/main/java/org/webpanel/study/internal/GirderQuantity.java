package org.webpanel.study.internal;

import java.util.List;
import java.util.Map;
import org.webpanel.study.internal.text.FixedUnits;

/** Only the girder's checks take these kinds of value. Each lists its units, with their sizes in mm and N. */
enum GirderQuantity {
    FORCE(
            "force",
            "\"800 kN\"",
            Map.of(
                    "N",
                    1.0,
                    "kN",
                    1e3,
                    "MN",
                    1e6,
                    "kgf",
                    FixedUnits.KGF,
                    "tf",
                    1e3 * FixedUnits.KGF,
                    "kip",
                    FixedUnits.KIP)),
    MOMENT(
            "moment",
            "\"2000 kNm\"",
            Map.of(
                    "Nmm",
                    1.0,
                    "Nm",
                    1e3,
                    "kNm",
                    1e6,
                    "MNm",
                    1e9,
                    "tfm",
                    1e6 * FixedUnits.KGF,
                    "kipin",
                    25.4 * FixedUnits.KIP,
                    "kipft",
                    304.8 * FixedUnits.KIP)),
    LINE_LOAD(
            "force per length",
            "\"10 kN/m\"",
            Map.of(
                    "N/mm",
                    1.0,
                    "kN/m",
                    1.0,
                    "kgf/m",
                    FixedUnits.KGF / 1e3,
                    "tf/m",
                    FixedUnits.KGF,
                    "kip/ft",
                    FixedUnits.KIP / 304.8)),
    AREA("section area", "\"150 cm2\"", Map.of("mm2", 1.0, "cm2", 1e2, "m2", 1e6, "in2", Math.pow(25.4, 2))),
    INERTIA(
            "second moment of area",
            "\"250 cm4\"",
            Map.of("mm4", 1.0, "cm4", 1e4, "m4", 1e12, "in4", Math.pow(25.4, 4)));

    final String kind;
    final String example;

    @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable.
    private final Map<String, Double> sizes;

    GirderQuantity(String kind, String example, Map<String, Double> sizes) {
        this.kind = kind;
        this.example = example;
        this.sizes = sizes;
    }

    /** The units are sorted from the smallest, so that messages always list them in one order. */
    List<Map.Entry<String, Double>> units() {
        return sizes.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .toList();
    }
}
