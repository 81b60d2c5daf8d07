package org.webpanel.io.internal.casefile;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.webpanel.io.internal.text.FixedUnits;
import org.webpanel.io.internal.text.Spelling;
import org.webpanel.solver.Material;

/** This class converts a case's values to mm, MPa and N. Some units, such as b, are the case's own values. */
final class Units {
    /** The key is the same for every spelling. */
    private record CaseUnit(String name, String key, String kind, DoubleSupplier size) {
        CaseUnit(String name, String kind, DoubleSupplier size) {
            this(name, name.toLowerCase(Locale.ROOT).replace("_", ""), kind, size);
        }
    }

    private static final String LENGTH = "length";
    private static final String STRESS = "stress";

    private static final List<CaseUnit> FIXED_LENGTHS = fixed(FixedUnits.LENGTHS, LENGTH);

    private static final List<CaseUnit> FIXED_STRESSES = fixed(FixedUnits.STRESSES, STRESS);

    private static final Pattern IN_NEIGHBOUR = Pattern.compile("(neighbours\\.\\w+\\.[0-9]+)\\.(?!length).*");

    private final Entry root;
    private final List<CaseUnit> units;
    /** These entries are being converted, so meeting one again shows that it is given in terms of itself. */
    private final Set<String> pending = new HashSet<>();

    Units(Entry root) {
        this(root, "");
    }

    /** Gives the units of one key. A load may have units of its own, and in a neighbour's shape, a is its length. */
    Units(Entry root, String key) {
        this.root = root;
        Matcher neighbour = IN_NEIGHBOUR.matcher(key);
        DoubleSupplier length = neighbour.matches()
                ? () -> new Units(root).lengthOfNeighbour(root.closestTo(neighbour.group(1)))
                : () -> size("length");
        units = Stream.of(
                        FIXED_LENGTHS,
                        List.of(
                                new CaseUnit("a", LENGTH, length),
                                new CaseUnit("b", LENGTH, () -> size("depth")),
                                new CaseUnit("t", LENGTH, () -> size("thickness"))),
                        FIXED_STRESSES,
                        List.of(
                                new CaseUnit("sigma_e", STRESS, this::eulerStress),
                                new CaseUnit("fy", STRESS, () -> yieldStress().orElse(Double.NaN))),
                        ofLoad(key))
                .flatMap(List::stream)
                .toList();
    }

    private static List<CaseUnit> ofLoad(String key) {
        return switch (key) {
            case "load.moment" -> unitsOf(GirderQuantity.MOMENT).toList();
            case "load.shear" -> unitsOf(GirderQuantity.FORCE).toList();
            case "load.pressure" ->
                List.of(new CaseUnit("bar", STRESS, () -> 0.1), new CaseUnit("mbar", STRESS, () -> 1e-4));
            default -> List.of();
        };
    }

    private static Stream<CaseUnit> unitsOf(GirderQuantity quantity) {
        return quantity.units.stream().map(unit -> new CaseUnit(unit.getKey(), quantity.kind, unit::getValue));
    }

    /** A neighbour that gives no length has that of the panel. */
    double lengthOfNeighbour(Entry table) {
        return table.find("length").map(entry -> positive(entry, length(entry))).orElseGet(() -> size("length"));
    }

    private static List<CaseUnit> fixed(FixedUnits units, String kind) {
        return units.names().stream()
                .map(name -> new CaseUnit(name, kind, units.size(name)::orElseThrow))
                .toList();
    }

    /** The name is "length", "depth" or "thickness". */
    double size(String name) {
        Entry entry = root.require("panel", "[panel] with length, depth and thickness")
                .require(name, name + (name.equals("thickness") ? " = 6" : " = 1500"));
        return positive(entry, length(entry));
    }

    /** The yield stress is left out, because it may be given in sigma_e, which depends on this material. */
    Material elasticMaterial() {
        Material steel = Material.steel();
        return Material.of(
                material("E").map(this::stress).orElse(steel.youngsModulus()),
                material("nu").map(Entry::number).orElse(steel.poissonRatio()));
    }

    private double eulerStress() {
        return elasticMaterial().eulerStress(size("depth"), size("thickness"));
    }

    Optional<Double> yieldStress() {
        return material("yield").map(entry -> positive(entry, stress(entry)));
    }

    private Optional<Entry> material(String name) {
        return root.find("material").flatMap(table -> table.find(name));
    }

    /** The model checks this too, but would blame a derived value and not the entry at fault. */
    private static double positive(Entry entry, double value) {
        if (!(value > 0)) {
            throw entry.fault("must be greater than zero, but is " + entry.describe());
        }
        return value;
    }

    /** A quantity is a number, bare or with a known unit. */
    boolean isQuantity(Entry entry) {
        return entry.kind == Entry.Kind.VALUE
                && WrittenQuantity.parse(entry.text())
                        .filter(measure ->
                                measure.unit().isEmpty() || unitOf(measure).isPresent())
                        .isPresent();
    }

    private Optional<CaseUnit> unitOf(WrittenQuantity measure) {
        return find(units, measure);
    }

    private static Optional<CaseUnit> find(List<CaseUnit> known, WrittenQuantity measure) {
        String key = FixedUnits.canonical(measure.unit());
        return known.stream().filter(unit -> unit.key.equals(key)).findFirst();
    }

    /** The number and the unit are returned as written, without conversion. */
    WrittenQuantity measure(Entry entry) {
        if (!isQuantity(entry)) {
            throw entry.fault(
                    "must be a number, with or without a unit, as in 6 or \"0.5 t\", but is " + entry.describe());
        }
        return WrittenQuantity.parse(entry.text()).orElseThrow();
    }

    /** The result is a bare number, or a quantity in mm, MPa and N. */
    double anyQuantity(Entry entry) {
        return convert(entry, unitOf(measure(entry)).map(CaseUnit::kind).orElse(LENGTH), "\"1.5 m\"", units);
    }

    double length(Entry entry) {
        return convert(entry, LENGTH, "\"1.5 m\"", units);
    }

    double stress(Entry entry) {
        return convert(entry, STRESS, "\"150 MPa\"", units);
    }

    /** Only the girder's keys know its units, so that a length of "6 mn" is seen as a slip for mm, not as a force. */
    double of(GirderQuantity quantity, Entry entry) {
        Stream<CaseUnit> girders = Arrays.stream(GirderQuantity.values()).flatMap(Units::unitsOf);
        return convert(
                entry,
                quantity.kind,
                quantity.example,
                Stream.concat(units.stream(), girders).toList());
    }

    private double convert(Entry entry, String kind, String example, List<CaseUnit> known) {
        if (!entry.isText()) {
            return entry.number();
        }
        WrittenQuantity measure = WrittenQuantity.parse(entry.text())
                .orElseThrow(() -> entry.fault("cannot read " + entry.describe() + "; write a number and a unit, as in "
                        + example + ", with a decimal point and no thousands separator"));
        if (measure.unit().isEmpty()) {
            return entry.number();
        }
        List<String> valid = known.stream()
                .filter(unit -> unit.kind.equals(kind))
                .map(CaseUnit::name)
                .toList();
        CaseUnit unit = find(known, measure)
                .orElseThrow(
                        () -> entry.fault("must be a " + kind + " such as " + example + ", but has the unknown unit "
                                + Spelling.quote(measure.unit()) + "; " + Spelling.suggest(measure.unit(), valid)));
        if (!unit.kind.equals(kind)) {
            throw entry.fault("must be a " + kind + ", but " + entry.describe() + " is a " + unit.kind + "; use one of "
                    + String.join(", ", valid));
        }
        if (!pending.add(entry.key)) {
            throw entry.fault("is given in terms of itself, by way of " + entry.describe()
                    + "; use a fixed unit, as in " + example);
        }
        double size = unit.size.getAsDouble();
        pending.remove(entry.key);
        if (Double.isNaN(size)) {
            throw entry.fault("is in units of fy, but the case has no yield stress; add yield under [material]");
        }
        return measure.number() * size;
    }
}
