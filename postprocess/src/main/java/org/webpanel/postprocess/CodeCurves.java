package org.webpanel.postprocess;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.webpanel.solver.InvalidInputException;

/** The constants of the design codes' fatigue categories. Each has slope 3, and slope 5 past any knee. */
final class CodeCurves {
    /**
     * The constants of one category, with stresses in MPa.
     *
     * @param strength the range at two million cycles
     * @param knee the range at which the slope changes, or zero if it does not
     */
    record Category(String name, double strength, double fatigueLimit, double cutOff, double knee) {}

    private static final double KSI = 6.894757293168361;
    private static final Pattern NAME =
            Pattern.compile("(EN(?: ?1993-1-9)?|IIW(?: ?FAT)?|AASHTO|JSSC)[ -]?([0-9]{2,3}|[A-H]'?)");
    private static final List<String> EN =
            List.of("160", "140", "125", "112", "100", "90", "80", "71", "63", "56", "50", "45", "40", "36");

    /** AASHTO LRFD, article 6.6.1.2.5, gives each category a constant A in 1e8 ksi³ and a threshold in ksi. */
    private static final List<Category> AASHTO = List.of(
            aashto("A", 250, 24),
            aashto("B", 120, 16),
            aashto("B'", 61, 12),
            aashto("C", 44, 10),
            aashto("C'", 44, 12),
            aashto("D", 22, 7),
            aashto("E", 11, 4.5),
            aashto("E'", 3.9, 2.6));

    private static final List<Category> JSSC = List.of(
            new Category("JSSC A", 190, 190, 88, 0),
            new Category("JSSC B", 155, 155, 72, 0),
            new Category("JSSC C", 125, 115, 53, 0),
            new Category("JSSC D", 100, 84, 39, 0),
            new Category("JSSC E", 80, 62, 29, 0),
            new Category("JSSC F", 65, 46, 21, 0),
            new Category("JSSC G", 50, 32, 15, 0),
            new Category("JSSC H", 40, 23, 11, 0),
            new Category("JSSC H'", 30, 16, 7, 0));

    private CodeCurves() {}

    static Category find(String given) {
        Matcher name = NAME.matcher(
                given.strip().toUpperCase(Locale.ROOT).replaceAll("\\s+", " ").replaceAll("[\u2019\u2032]", "'"));
        if (!name.matches()) {
            throw new InvalidInputException(
                    "fatigue.curve",
                    "must be a code and its category, as in \"EN 100\", \"IIW 90\", \"AASHTO C\" or \"JSSC E\";"
                            + " or your own, as in { strength = 110, slope = 3 }");
        }
        String code = name.group(1).replaceFirst("[ 0-9].*|FAT", "");
        List<Category> categories = switch (code) {
            case "EN" -> EN.stream().map(CodeCurves::eurocode).toList();
            case "IIW" -> EN.stream().map(CodeCurves::iiw).toList();
            case "AASHTO" -> AASHTO;
            default -> JSSC;
        };
        List<String> grades = categories.stream()
                .map(category -> category.name.substring(code.length() + 1))
                .toList();
        if (!grades.contains(name.group(2))) {
            throw new InvalidInputException(
                    "fatigue.curve",
                    code + " has no category " + name.group(2) + " here; use one of " + String.join(", ", grades)
                            + ", or your own curve, as in { strength = 110, slope = 3 }");
        }
        return categories.get(grades.indexOf(name.group(2)));
    }

    /** EN 1993-1-9:2005, clause 7.1, has the knee and the fatigue limit at 5e6 cycles, and the cut-off at 1e8. */
    private static Category eurocode(String grade) {
        int strength = Integer.parseInt(grade);
        double knee = strength * StrictMath.pow(2e6 / 5e6, 1.0 / 3);
        return new Category("EN " + grade, strength, knee, knee * StrictMath.pow(5e6 / 1e8, 0.2), knee);
    }

    /** The IIW has the knee and the fatigue limit at 1e7 cycles, and no cut-off. */
    private static Category iiw(String grade) {
        int strength = Integer.parseInt(grade);
        double knee = strength * StrictMath.pow(2e6 / 1e7, 1.0 / 3);
        return new Category("IIW " + grade, strength, knee, 0, knee);
    }

    private static Category aashto(String grade, double constant, double threshold) {
        return new Category("AASHTO " + grade, KSI * StrictMath.cbrt(constant * 1e8 / 2e6), KSI * threshold, 0, 0);
    }
}
