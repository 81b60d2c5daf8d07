package org.webpanel.verification.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.webpanel.study.GirderChecks;

/** A specimen is one lateral buckling test of Fukumoto, Fujiwara and Watanabe (1971), as a row of named cells. */
record Specimen(Map<String, String> cells) {
    private static final double TONNE_METRE = 9.80665e6;

    static List<Specimen> all() {
        List<String[]> rows = VerificationSuite.resource("fukumoto-1971.csv")
                .lines()
                .map(line -> line.split(",", -1))
                .toList();
        String[] names = rows.get(0);
        return rows.stream()
                .skip(1)
                .map(row -> new Specimen(
                        IntStream.range(0, names.length).boxed().collect(Collectors.toMap(k -> names[k], k -> row[k]))))
                .toList();
    }

    String text(String column) {
        return Objects.requireNonNull(cells.get(column), column);
    }

    double number(String column) {
        return Double.parseDouble(text(column));
    }

    boolean isAnnealed() {
        return text("condition").equals("annealed");
    }

    boolean hasUniformMoment() {
        return number("end_moment_ratio") == 1;
    }

    /** This is the largest moment that the specimen carried. */
    double testMoment() {
        return number("Mmax_tf_m") * TONNE_METRE;
    }

    double yieldMoment() {
        return number("My_tf_m") * TONNE_METRE;
    }

    /** The checks read a case file, as a user would write it. The panel's length does not enter lateral buckling. */
    GirderChecks check() {
        String flange = "{ width = " + text("b_mm") + ", thickness = " + text("tf_mm") + ", yield = "
                + stress("fy_flange") + " }";
        return GirderChecks.parse(String.join(
                "\n",
                "panel = { length = \"1 b\", depth = " + (number("d_mm") - 2 * number("tf_mm")) + ", thickness = "
                        + text("tw_mm") + " }",
                "material = { E = " + stress("E") + ", G = " + stress("G") + ", yield = " + stress("fy_web") + " }",
                "flange = { top = " + flange + ", bottom = " + flange + " }",
                "girder = { unbraced_length = " + text("Le_mm") + ", moment_ratio = " + text("end_moment_ratio")
                        + " }"));
    }

    private String stress(String name) {
        return "\"" + text(name + "_kgf_cm2") + " kgf/cm2\"";
    }
}
