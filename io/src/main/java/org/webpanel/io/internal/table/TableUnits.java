package org.webpanel.io.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.webpanel.io.internal.text.FixedUnits;
import org.webpanel.io.internal.text.Spelling;
import org.webpanel.solver.InvalidInputException;

/** Finds the unit of a table's numbers in the notes above its header. */
record TableUnits(TableSource source, FixedUnits units, List<TableRow> notes) {
    /** Matches a note such as "Unit: ksi" above the table. */
    static final Pattern UNIT_NOTE =
            Pattern.compile("(?i)\\bunit[ée]?s?\\b|\\beinheit|単位|\\b(?:all|values|dimensions|alle \\S+) in\\b");

    private static final Pattern AXIS = Pattern.compile("(?i)\\b[xyz]\\b");
    private static final Pattern PLACE = Pattern.compile("(?i)\\b[xy]\\b");
    private static final Pattern HEIGHTS =
            Pattern.compile("(?i)\\b(?:z|w0?|deflections?|deviations?|verformung|abweichung)\\b|たわみ");

    /** Matches a word that follows no number. */
    private static final Pattern WORD = Pattern.compile("(?<![^\\s,;:=(\\[])(?<![0-9] )[^\\s,;:=()\\[\\]]++");

    static String text(TableRow row) {
        return String.join(" ", row.cells());
    }

    /** Returns the one unit that a note gives for the whole table, or else empty text. */
    String noted() {
        return only(line -> UNIT_NOTE.matcher(line).find()
                && !AXIS.matcher(line).find()
                && !HEIGHTS.matcher(line).find());
    }

    /** Returns the unit that a note gives for a survey's heights alone, as in "Deflection (cm)". */
    String notedForHeights() {
        return only(TableUnits::isOfHeights);
    }

    static boolean isOfHeights(String text) {
        return HEIGHTS.matcher(text).find() && !PLACE.matcher(text).find();
    }

    private String only(Predicate<String> wanted) {
        List<String> found = mentions(notes.stream().map(TableUnits::text).filter(wanted))
                .distinct()
                .toList();
        return found.size() == 1 ? found.get(0) : "";
    }

    /** A unit after a number is that number's. The word "in" is one only at the end of a line, and M never. */
    private Stream<String> mentions(Stream<String> lines) {
        return lines.flatMap(line ->
                        WORD.matcher(line.replaceAll("(?i)\\bin\\s", " ")).results())
                .map(MatchResult::group)
                .filter(word -> !word.equals("M") && units.has(word))
                .map(FixedUnits::canonical);
    }

    /** Refuses a survey whose titles speak of a unit of length that is not among those understood. */
    void requireNoOtherLength(String... understood) {
        List<String> known =
                Arrays.stream(understood).map(FixedUnits::canonical).toList();
        mentions(notes.stream().filter(row -> !row.hasNumbers()).map(TableUnits::text))
                .filter(unit -> !known.contains(unit) && units.size(unit).orElse(1) != 1)
                .findFirst()
                .ifPresent(unit -> {
                    throw unplaced(source, unit, "z (cm)");
                });
    }

    static InvalidInputException unplaced(TableSource source, String unit, String example) {
        return source.fault("speaks of " + Spelling.quote(unit)
                + " in a title or a comment, but not of which column; state the" + " unit in the header, as in "
                + Spelling.quote(example) + ", or with " + source.keyOf("unit"));
    }

    /** Returns the first of these units that is not empty. */
    static String first(String... byPrecedence) {
        return Stream.of(byPrecedence)
                .filter(unit -> !unit.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** Returns the size of the first of these units that is not empty, or 1 if all are empty. */
    double size(String setting, String... byPrecedence) {
        String unit = first(byPrecedence);
        if (!unit.isEmpty() && !units.has(unit)) {
            throw source.fault(
                    "has the unit " + Spelling.quote(unit) + ", which is not one of " + String.join(", ", units.names())
                            + "; convert the values, and give their unit in the header or as " + source.keyOf(setting));
        }
        return units.size(unit).orElse(1);
    }
}
