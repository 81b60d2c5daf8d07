package org.webpanel.postprocess.internal.fatigue;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.webpanel.postprocess.SnCurve;
import org.webpanel.solver.InvalidInputException;

/** The codes' fatigue categories, and which of their rules no public source has confirmed. */
public final class CodeCurves {
    /** Holds for every curve. */
    public static final String NO_CATEGORY = "No code has a category made for web breathing. The stress here is a"
            + " structural (hot-spot) stress at the weld toe,"
            + " for which EN 1993-1-9 has 100 and 90; 90 is the cautious choice.";

    /** A curve under its proper name. */
    public record Category(String name, SnCurve curve) {}

    private static final double KSI = 6.894757293168361;
    private static final Pattern NAME =
            Pattern.compile("(EN(?: ?1993-1-9)?|IIW(?: ?FAT)?|AASHTO|JSSC)[ -]?([0-9]{2,3}|[A-H]'?)");
    private static final List<String> EN =
            List.of("160", "140", "125", "112", "100", "90", "80", "71", "63", "56", "50", "45", "40", "36");

    /** AASHTO LRFD, article 6.6.1.2.5: the constant A in 1e8 ksi³, and the threshold in ksi. */
    private static final Map<String, double[]> AASHTO = new TreeMap<>(Map.of(
            "A",
            new double[] {250, 24},
            "B",
            new double[] {120, 16},
            "B'",
            new double[] {61, 12},
            "C",
            new double[] {44, 10},
            "C'",
            new double[] {44, 12},
            "D",
            new double[] {22, 7},
            "E",
            new double[] {11, 4.5},
            "E'",
            new double[] {3.9, 2.6}));

    /** The strength at two million cycles, the constant-amplitude limit and the cut-off, in MPa. */
    private static final Map<String, double[]> JSSC = new TreeMap<>(Map.of(
            "A",
            new double[] {190, 190, 88},
            "B",
            new double[] {155, 155, 72},
            "C",
            new double[] {125, 115, 53},
            "D",
            new double[] {100, 84, 39},
            "E",
            new double[] {80, 62, 29},
            "F",
            new double[] {65, 46, 21},
            "G",
            new double[] {50, 32, 15},
            "H",
            new double[] {40, 23, 11},
            "H'",
            new double[] {30, 16, 7}));

    private CodeCurves() {}

    public static Category find(String given) {
        Matcher name = NAME.matcher(
                given.strip().toUpperCase(Locale.ROOT).replaceAll("\\s+", " ").replaceAll("[\u2019\u2032]", "'"));
        if (!name.matches()) {
            throw new InvalidInputException(
                    "fatigue.curve",
                    "must be a code and its category, as in \"EN 100\", \"IIW 90\", \"AASHTO C\" or \"JSSC E\";"
                            + " or your own, as in { strength = 110, slope = 3 }");
        }
        String code = name.group(1).replaceFirst("[ 0-9].*|FAT", "");
        String grade = name.group(2);
        return new Category(
                code + " " + grade,
                switch (code) {
                    case "EN" -> eurocode(Integer.parseInt(require(code, grade, EN)));
                    case "IIW" -> iiw(Integer.parseInt(require(code, grade, EN)));
                    case "AASHTO" -> aashto(Objects.requireNonNull(AASHTO.get(require(code, grade, AASHTO.keySet()))));
                    default -> jssc(Objects.requireNonNull(JSSC.get(require(code, grade, JSSC.keySet()))));
                });
    }

    private static String require(String code, String grade, Collection<String> grades) {
        if (!grades.contains(grade)) {
            throw new InvalidInputException(
                    "fatigue.curve",
                    code + " has no category " + grade + " here; use one of " + String.join(", ", grades)
                            + ", or your own curve, as in { strength = 110, slope = 3 }");
        }
        return grade;
    }

    /** Slope 3 to the limit at 5e6 cycles, and slope 5 to the cut-off at 1e8. */
    private static SnCurve eurocode(int category) {
        SnCurve curve = SnCurve.of(category, 3).withKnee(5e6, 5);
        return curve.withFatigueLimit(curve.kneeRange()).withCutOff(curve.kneeRange() * StrictMath.pow(5e6 / 1e8, 0.2));
    }

    private static SnCurve iiw(int fat) {
        SnCurve curve = SnCurve.of(fat, 3).withKnee(1e7, 5);
        return curve.withFatigueLimit(curve.kneeRange());
    }

    private static SnCurve aashto(double[] row) {
        return SnCurve.of(KSI * StrictMath.cbrt(row[0] * 1e8 / 2e6), 3).withFatigueLimit(KSI * row[1]);
    }

    private static SnCurve jssc(double[] row) {
        return SnCurve.of(row[0], 3).withFatigueLimit(row[1]).withCutOff(row[2]);
    }

    /** The IIW gives a spectrum no threshold, and a lower Miner sum. */
    public static boolean isIiwSpectrum(Loading fatigue) {
        return fatigue.ratio().isEmpty() && fatigue.curve().name().startsWith("IIW");
    }

    /** The range that the largest cycle must exceed for there to be any damage. */
    public static double threshold(Loading fatigue) {
        return isIiwSpectrum(fatigue) ? 0 : fatigue.curve().fatigueLimit();
    }

    /** What this verdict uses that is recalled, and was checked against no source. */
    public static List<String> unconfirmed(Loading fatigue) {
        boolean history = fatigue.ratio().isEmpty();
        List<String> rules = new ArrayList<>();
        switch (fatigue.curve().name().replaceFirst(" .*", "")) {
            case "EN" ->
                rules.add("EN 1993-1-9's rule that nothing is damaged unless a"
                        + " range exceeds the constant-amplitude limit");
            case "IIW" ->
                rules.add(
                        history
                                ? "the IIW's rules that a spectrum has no cut-off, and a Miner limit of 0.5"
                                : "the IIW's rule that the curve is flat past its knee at constant amplitude");
            case "AASHTO" ->
                rules.addAll(
                        history
                                ? List.of("AASHTO's rule that all cycles count once one exceeds the threshold")
                                : List.of());
            case "JSSC" -> rules.add("all of the JSSC's values and rules");
            default -> {}
        }
        if (fatigue.safety().load() != 1 || fatigue.safety().strength() != 1) {
            rules.add("that the partial factors also scale the thresholds");
        }
        rules.add("that a hot-spot category suits this stress");
        return rules;
    }
}
