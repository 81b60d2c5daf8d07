package org.webpanel.report.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.webpanel.girder.internal.sheet.CheckSheet;
import org.webpanel.girder.internal.sheet.DesignCheck;
import org.webpanel.girder.internal.sheet.DesignCheck.CheckStatus;
import org.webpanel.girder.internal.sheet.Unit;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.text.Names;
import org.webpanel.report.internal.text.TextTable;

/** The console and the pages share this wording of a sheet's verdict, rows and footnotes, in plain ASCII. */
public final class CheckTable {
    public static final String DISCLAIMER =
            "These are the methods of historical sources. They are no proof of compliance with a current code.";

    private static final String LEFT_SIDE =
            "The demand is the rule's left side. The utilisation is the load over that which just meets the rule.";

    private final CheckSheet sheet;
    private final List<DesignCheck> checks;
    /** Each note is listed once, and the rows refer to it by number. */
    private final List<String> notes;

    public CheckTable(CheckSheet sheet) {
        this.sheet = sheet;
        checks = sheet.checks();
        notes = checks.stream().flatMap(CheckTable::remarks).distinct().toList();
    }

    static Stream<String> remarks(DesignCheck check) {
        List<String> remarks = new ArrayList<>();
        if (!check.needs().isEmpty()) {
            remarks.add("Needs " + String.join(", ", check.needs()) + ".");
        }
        if (check.outcome().isLeftSide()) {
            remarks.add(LEFT_SIDE);
        }
        remarks.addAll(check.notes());
        return remarks.stream();
    }

    public String verdict() {
        long failed = sheet.count(CheckStatus.FAILS);
        long made = failed + sheet.count(CheckStatus.PASSES);
        long lacking = sheet.count(CheckStatus.NO_DEMAND) + sheet.count(CheckStatus.NOT_CHECKED);
        long outside = sheet.count(CheckStatus.OUT_OF_RANGE);
        long total = made + lacking + outside;
        List<String> sentences = new ArrayList<>();
        sentences.add(
                switch (sheet.verdict()) {
                    case PASSES -> "Passes all " + made + " checks.";
                    case INCOMPLETE ->
                        made == 0
                                ? "Incomplete: no check could be made."
                                : "Incomplete: only " + made + " of " + total
                                        + " checks could be made, and none of those fails.";
                    case FAILS ->
                        "FAILS " + failed + " of " + total + " checks"
                                + (failsOnlyStrictly() ? ", but only on the stricter readings of the source." : ".");
                });
        sheet.governing()
                .ifPresent(
                        check -> sentences.add("Governing: " + check.heading().title() + " ("
                                + check.heading().source() + "), utilisation " + utilisation(check) + "."));
        if (lacking > 0) {
            sentences.add(lacking + (lacking == 1 ? " lacks" : " lack") + " an input.");
        }
        if (outside > 0) {
            sentences.add(outside + (outside == 1 ? " is" : " are") + " out of range.");
        }
        return String.join(" ", sentences);
    }

    /** The other reading must have been checked too, since otherwise nothing says that it would pass. */
    private boolean failsOnlyStrictly() {
        return sheet.find("bending_shear_redistributed")
                        .filter(check -> check.status() == CheckStatus.PASSES)
                        .isPresent()
                && checks.stream()
                        .filter(check -> check.status() == CheckStatus.FAILS)
                        .allMatch(DesignCheck::stricter);
    }

    /** The first row is the header. */
    List<List<String>> rows() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Check", "Source", "Capacity or value", "Demand", "Utilisation", "Status", "Notes"));
        for (DesignCheck check : checks) {
            DesignCheck.CheckValues outcome = check.outcome();
            Unit unit = check.heading().unit();
            rows.add(List.of(
                    check.heading().title(),
                    check.heading().source(),
                    shown(outcome.capacity().isPresent() ? outcome.capacity() : outcome.value(), unit),
                    shown(outcome.demand(), unit),
                    utilisation(check),
                    status(check),
                    remarks(check)
                            .map(note -> notes.indexOf(note) + 1)
                            .sorted()
                            .map(String::valueOf)
                            .collect(Collectors.joining(", "))));
        }
        return rows;
    }

    public List<String> notes() {
        return notes;
    }

    public String text() {
        StringBuilder text = new StringBuilder(String.join("\n", TextTable.lines(rows())) + "\n\n");
        for (int k = 0; k < notes.size(); k++) {
            text.append(k + 1).append(". ").append(notes.get(k)).append('\n');
        }
        return text + "\n" + DISCLAIMER + "\n";
    }

    public static String status(DesignCheck check) {
        return switch (check.status()) {
            case FAILS -> "FAILS";
            case NO_DEMAND -> "capacity only";
            case INFORMATION -> "information";
            default -> Names.words(check.status());
        };
    }

    /** A check that fails never shows 1.000. */
    public static String utilisation(DesignCheck check) {
        if (check.outcome().utilisation().isEmpty()) {
            return "";
        }
        double value = check.outcome().utilisation().getAsDouble();
        return value >= 100
                ? Numbers.brief(value)
                : String.format(
                        Locale.ROOT, "%.3f", check.status() == CheckStatus.FAILS ? Math.max(1.001, value) : value);
    }

    static String shown(OptionalDouble value, Unit unit) {
        return value.isEmpty() ? "" : shown(value.getAsDouble(), unit, 4);
    }

    /** A long whole number would hide how few of its digits count, so it takes an exponent. */
    static String shown(double value, Unit unit, int digits) {
        double size = unit.shown(value);
        int exponent = Math.abs(size) < 1e6 || Math.abs(size) >= 1e9 ? 0 : 6;
        return (Numbers.rounded(size / Math.pow(10, exponent), digits) + (exponent == 0 ? "" : "e6") + " "
                        + unit.shownSymbol())
                .strip();
    }
}
