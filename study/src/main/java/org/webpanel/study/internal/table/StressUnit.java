package org.webpanel.study.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.webpanel.study.internal.text.FixedUnits;
import org.webpanel.study.internal.text.Spelling;
import org.webpanel.study.internal.text.StrainUnits;

/**
 * The unit of a column of stresses or strains.
 *
 * @param name is as written, and empty if MPa is assumed
 * @param size is one unit as a stress in MPa, or as a plain strain
 */
record StressUnit(String name, double size, boolean strain) {
    static final Pattern STRESS = Pattern.compile("(?:sigma|σ|stress|spannung|contrainte|tensi[oó]ne?|応力).*");
    static final Pattern STRAIN = Pattern.compile(
            ".*(?:(?<!con|re)strain|dehnung|d[ée]forma[tcz]i|ひずみ|歪|应变|ε).*|(?:.*[ _])?eps(?:ilon)?(?:[ _0-9].*|[xyz]+)?");

    private static final Pattern OTHER_QUANTITY = Pattern.compile("(?:.*[ _-])?(?:force|kraft|volt(?:age|s)?|load ?cell"
            + "|disp(?:lacement|l)?|deflection|weg|acc(?:el(?:eration)?)?|temp(?:eratur|érature|erature)?|humidity"
            + "|moment|torque|lvdt)(?:[ _0-9-].*)?|.*(?:荷重|電圧|変位|加速度|温度).*|v|[cm]m");

    /** Matches the first cell of a row in which a logger lists the units of its channels. */
    private static final Pattern UNIT_KEY = Pattern.compile(
            "(?i)#? ?(?:(?:y|eng\\w*\\.?|phys\\w*\\.?|ch\\w*|data)[ _]?)?(?:unit[ée]?s?|einheit(?:en)?|単位)(?:[ _]?label)?:?");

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
        boolean stress = column.isNamed(STRESS);
        boolean strain = !stress && column.isNamed(STRAIN);
        boolean other = !stress && !strain && column.isNamed(OTHER_QUANTITY);
        String name = stated(layout, column);
        name = name.isEmpty() && !other ? mentioned(layout, column) : name;
        // Many quantities are given in per cent.
        if (name.isEmpty()
                ? other
                : name.equals("%")
                        && (stress
                                || other
                                || column.isNamedAside()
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
        String given = layout.table.source.setting("unit");
        String name = given.isEmpty() ? stated(layout, column) : given;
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
                .filter(row ->
                        column.index() > 0 && UNIT_KEY.matcher(row.cell(0)).matches())
                .map(row -> row.cell(column.index()).replaceAll("^[(\\[]|[)\\]]$|^-+$", ""));
        Stream<String> ratio = column.titles().stream()
                .filter(title -> column.isNamed(STRAIN) && title.matches(".*[(\\[][-1][)\\]]"))
                .map(title -> "m/m");
        return Stream.of(Stream.of(column.unit()), listed, ratio)
                .flatMap(units -> units)
                .filter(unit -> !unit.isEmpty())
                .findFirst()
                .orElse("");
    }

    /**
     * Looks for a unit anywhere above the data: in the lines that name the column, then in notes such as "Unit: ksi",
     * then in any line. One unit is taken. Several, or one that follows a number as in "Yield 50 ksi", raise a doubt.
     */
    private static String mentioned(Layout layout, Column column) {
        List<String> lines = Stream.concat(layout.notes().notes().stream(), layout.header.stream())
                .map(row -> String.join(" ", row.cells()))
                .toList();
        List<String> notes = lines.subList(0, lines.size() - layout.header.size());
        for (Pattern sign : Stream.concat(
                        column.titles().stream()
                                .map(title -> Pattern.compile("(?<!\\w)" + Pattern.quote(title) + "(?!\\w)")),
                        Stream.of(TableUnits.UNIT_NOTE))
                .toList()) {
            List<String> found = units(notes.stream().filter(sign.asPredicate()), false);
            if (found.size() == 1) {
                return found.get(0);
            }
        }
        // A column that is named a stress may stand beside strains and forces, or have been converted from them.
        List<String> doubts = units(lines.stream(), true).stream()
                .filter(unit -> FixedUnits.STRESSES.has(unit) ? !unit.matches("(?i)psi|pa") : !column.isNamed(STRESS))
                .toList();
        if (doubts.size() == 1
                && StrainUnits.has(doubts.get(0))
                && units(notes.stream(), false).equals(doubts)) {
            layout.table.warnings.add("The column has no unit, and was read in " + doubts.get(0) + ", of which the file"
                    + " speaks above it. Another unit is given with " + layout.table.source.keyOf("unit") + ".");
            return doubts.get(0);
        }
        List<String> loose = units(notes.stream().filter(line -> !line.matches(".*\\s[-+]?[0-9][0-9.,]*")), false);
        for (String unit : doubts) {
            if (layout.kind.hasUnit(unit) ? FixedUnits.STRESSES.size(unit).orElse(0) != 1 : loose.contains(unit)) {
                throw TableUnits.unplaced(layout.table.source, unit, "sigma (ksi)");
            }
        }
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
                if ((weak ? text.length() < 7 && (keyed || before.matches(".*[(\\[]")) : true)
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
