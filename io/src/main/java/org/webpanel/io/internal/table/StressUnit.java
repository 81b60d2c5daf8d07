package org.webpanel.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.webpanel.io.internal.text.FixedUnits;
import org.webpanel.io.internal.text.Spelling;
import org.webpanel.io.internal.text.StrainUnits;

/**
 * The unit of a column of stresses or strains.
 *
 * @param name is as written, and empty if MPa is assumed
 * @param size is one unit as a stress in MPa, or as a plain strain
 */
record StressUnit(String name, double size, boolean strain) {
    static final Pattern STRESS = Pattern.compile("(?:sigma|σ|stress|spannung|contrainte|tensi[oó]ne?|応力).*");
    private static final Pattern SAYS_STRESS = Pattern.compile(".*" + STRESS);
    static final Pattern STRAIN = Pattern.compile(".*(?:(?<!con|re)strain|dehnung|d[ée]forma[tcz]i|ひずみ|歪|应变|ε).*"
            + "|(?:.*[ _])?eps(?:ilon)?(?:[ _0-9].*|[xyz]+)?");

    private static final Pattern OTHER_QUANTITY = Pattern.compile("(?:.*[ _-])?(?:force|kraft|volt(?:age|s)?|load ?cell"
            + "|disp(?:lacement|l)?|deflection|weg|acc(?:el(?:eration)?)?|temp(?:eratur|érature|erature)?|humidity"
            + "|moment|torque|lvdt)(?:[ _0-9-]\\S*)?|.*(?:荷重|電圧|変位|加速度|温度).*");

    /** Matches the first cell of a row in which a logger lists the units of its channels. */
    static final Pattern UNIT_KEY = Pattern.compile("(?i)#? ?(?:(?:y|eng\\w*\\.?|phys\\w*\\.?|ch\\w*|data)[ _]?)?"
            + "(?:unit[ée]?s?|einheit(?:en)?|単位)(?:[ _]?label)?:?");

    private static final Pattern WORD = Pattern.compile("(?:micro |[x×]?10\\^-[36] (?=\\S+/))?[^\\s,;:=()\\[\\]\"]+");

    /** Steel has long since yielded at this strain, so a larger one shows a wrong unit. */
    private static final double LARGEST_STRAIN = 0.05;

    /** Takes the unit from the key or else from the file, and refuses a column that holds no stress or strain. */
    static StressUnit of(Layout layout, Column column) {
        TableSource source = layout.table.source;
        String given = source.setting("unit");
        if (!given.isEmpty()) {
            StressUnit unit = named(source, given);
            String stated = stated(layout, column);
            if (Label.isUnit(stated, FixedUnits.STRESSES)
                    && !(layout.kind.hasUnit(stated) && named(source, stated).size == unit.size)) {
                layout.table.warnings.add("The file gives the unit " + Spelling.quote(stated) + ", but was read in "
                        + given + ", as " + source.keyOf("unit") + " says.");
            }
            return unit;
        }
        boolean stress = column.isNamed(SAYS_STRESS);
        boolean strain = !stress && column.isNamed(STRAIN);
        boolean other = !stress
                && !strain
                && (column.isNamed(OTHER_QUANTITY)
                        || column.names().stream()
                                .reduce("", (upper, lower) -> lower)
                                .matches("v|[cm]m"));
        String name = stated(layout, column);
        name = name.isEmpty() && !other ? mentioned(layout, column, stress) : name;
        // Over a single column, a title such as "Converted from ue" looks like a part of the header.
        if (stress
                && StrainUnits.has(column.unit())
                && column.names().stream().filter(title -> !title.isEmpty()).count() > 1) {
            throw TableUnits.unplaced(source, name, "sigma (MPa)");
        }
        // Many quantities are given in per cent.
        if (name.isEmpty()
                ? other
                : name.equals("%")
                        && (stress
                                || other
                                || column.isAuxiliary()
                                || column.names().contains("load"))) {
            throw source.fault("has no stress or strain in column " + Column.list(List.of(column)) + ", by its header;"
                    + " choose another column, or convert this one and give its unit with " + source.keyOf("unit"));
        }
        if (name.isEmpty()
                && (strain || (!stress && layout.rowsAbove().anyMatch(row -> saysStrain(row.cell(column.index())))))) {
            throw source.fault("holds a strain of unknown unit, by its header; set " + source.keyOf("unit")
                    + " to one of " + String.join(", ", StrainUnits.NAMES) + ", or to MPa if it holds a stress");
        }
        return name.isEmpty() ? new StressUnit("", 1, false) : named(source, name);
    }

    /** Returns the file's unit, whatever it is, with a size that leaves the values as they are. */
    static StressUnit unconverted(Layout layout, Column column) {
        String name = TableUnits.first(layout.table.source.setting("unit"), stated(layout, column));
        return new StressUnit(name, 1, StrainUnits.has(name));
    }

    private static boolean saysStrain(String cell) {
        return cell.matches("(?i)strain|dehnung|ひずみ");
    }

    private static StressUnit named(TableSource source, String name) {
        if (FixedUnits.STRESSES.has(name)) {
            return new StressUnit(name, FixedUnits.STRESSES.size(name).orElseThrow(), false);
        }
        if (StrainUnits.has(name) || name.matches("(?i)strain|ε")) {
            return new StressUnit(name, StrainUnits.size(name).orElse(1), true);
        }
        String quantity = name.matches("(?i)[km]?n|(?:kg|t|ton|lb)f|kips?|newtons?")
                ? "that of a force"
                : name.matches("(?i)[muμ]?v(?:/v)?|volts?") ? "that of a voltage" : "unknown";
        throw source.fault("has the unit " + Spelling.quote(name) + ", which is " + quantity + ". Convert the values to"
                + " a stress (" + String.join(", ", FixedUnits.STRESSES.names()) + ") or a strain ("
                + String.join(", ", StrainUnits.NAMES) + "), and give their unit in the header or as "
                + source.keyOf("unit"));
    }

    /** Returns the unit in the column's header, or in a logger's row of units above it, or else empty text. */
    private static String stated(Layout layout, Column column) {
        Stream<String> listed = layout.rowsAbove()
                .filter(row -> UNIT_KEY.matcher(row.cell(0)).matches())
                // The row's own title takes the place of the time's unit, or else stands before it.
                .map(row -> row.cell(column.index() + (row.width() == layout.start.width + 1 ? 1 : 0)))
                .filter(cell -> !UNIT_KEY.matcher(cell).matches() && !Column.isTimeOrIndex(cell) && !cell.matches("-+"))
                .map(Label::withoutBrackets);
        boolean ratio = column.isNamed(STRAIN)
                && column.titles().stream().anyMatch(title -> title.matches(".*[(\\[][-1][)\\]]"));
        return TableUnits.first(column.unit(), TableUnits.first(listed.toArray(String[]::new)), ratio ? "m/m" : "");
    }

    /**
     * Looks for a unit anywhere above the data: in the lines that name the column, then in notes such as "Unit: ksi",
     * then in any line. A unit that belongs to a number, as in "Yield 50 ksi", is not taken, but it raises a doubt.
     */
    private static String mentioned(Layout layout, Column column, boolean stress) {
        TableSource source = layout.table.source;
        List<String> notes =
                layout.notes().notes().stream().map(TableUnits::text).toList();
        Stream<Pattern> signs =
                column.titles().stream().map(title -> Pattern.compile("(?<!\\w)" + Pattern.quote(title) + "(?!\\w)"));
        for (Pattern sign :
                Stream.concat(signs, Stream.of(TableUnits.UNIT_NOTE)).toList()) {
            List<String> found = units(notes.stream().filter(sign.asPredicate()), false);
            // A column that is named a stress may stand beside strains and forces, or have been converted from them.
            if (found.size() == 1
                    && (!stress || sign.equals(TableUnits.UNIT_NOTE) || FixedUnits.STRESSES.has(found.get(0)))) {
                return found.get(0);
            }
        }
        List<String> all = units(notes.stream(), true);
        List<String> loose = units(notes.stream().filter(line -> !line.matches(".*\\s[-+]?[0-9][0-9.,]*")), false);
        if (!stress && all.size() == 1 && loose.equals(all) && StrainUnits.has(all.get(0)) && !all.contains("%")) {
            layout.table.warnings.add("The column has no unit, and was read in " + all.get(0) + ", of which the file"
                    + " speaks above it. Another unit is given with " + source.keyOf("unit") + ".");
            return all.get(0);
        }
        // The word psi is also the name of the stress ratio.
        Stream.concat(
                        all.stream(),
                        units(layout.header.stream().map(TableUnits::text), true).stream()
                                .filter(FixedUnits.STRESSES::has))
                .filter(unit -> FixedUnits.STRESSES.has(unit)
                        ? FixedUnits.STRESSES.size(unit).orElseThrow() != 1 && !unit.matches("(?i)psi|pa")
                        : !stress && (StrainUnits.has(unit) || loose.contains(unit)))
                .findFirst()
                .ifPresent(unit -> {
                    throw TableUnits.unplaced(source, unit, "sigma (ksi)");
                });
        return "";
    }

    /** Lists the distinct units in some lines. The flag says whether to include a unit that belongs to a number. */
    private static List<String> units(Stream<String> lines, boolean afterNumbers) {
        List<String> found = new ArrayList<>();
        lines.map(line -> Spelling.shortened(line, 2000).replace(" / ", "/")).forEach(line -> {
            boolean keyed = TableUnits.UNIT_NOTE.matcher(line).find();
            for (Matcher word = WORD.matcher(line); word.find(); ) {
                String text = word.group();
                String before = line.substring(Math.max(0, word.start() - 8), word.start());
                // These are units only where the line says so, since they are also letters, numbers or shares.
                boolean weak = text.matches("[NV%]|ppm|UE|(?i:e|10)-\\d+") || NumberCells.looksNumeric(text);
                if ((!weak || keyed || before.matches(".*[(\\[]"))
                        && (Label.isUnit(text, FixedUnits.STRESSES) || text.matches("[NV]"))
                        && !text.startsWith("°")
                        && (afterNumbers || !before.matches("(?:.*[\\s=:(])?[-+±]?[0-9.,]+ "))
                        && found.stream().noneMatch(text::equalsIgnoreCase)) {
                    found.add(text);
                }
            }
        });
        return found;
    }

    /** Refuses a table that was read in MPa by default, if a comment under its data speaks of another unit. */
    void requireNoOtherInComments(Table table) {
        // The word psi is also the name of the stress ratio.
        Stream<String> comments =
                table.comments.stream().map(row -> TableUnits.text(row).replaceAll("psi ?=", ""));
        for (String unit : units(comments, false)) {
            if (name.isEmpty()
                    && (StrainUnits.has(unit) || FixedUnits.STRESSES.size(unit).orElse(1) != 1)) {
                throw TableUnits.unplaced(table.source, unit, "sigma (ksi)");
            }
        }
    }

    /** Returns the factor that turns the file's values into MPa. */
    double factor(double youngsModulus) {
        return strain ? size * youngsModulus : size;
    }

    /** Refuses a strain that steel cannot have, given the largest magnitude in the file's unit. */
    void requirePlausible(TableSource source, long row, double value) {
        if (strain && Math.abs(value) * size > LARGEST_STRAIN) {
            throw source.fault(
                    row,
                    "has a strain of more than 5% in the unit " + Spelling.quote(name) + "; correct "
                            + source.keyOf("unit") + ", or list a code for a missing reading under missing");
        }
    }
}
