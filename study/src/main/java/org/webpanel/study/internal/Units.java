package org.webpanel.study.internal;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.webpanel.solver.Material;
import org.webpanel.study.internal.text.FixedUnits;
import org.webpanel.study.internal.text.Spelling;

/** Converts a case's lengths and stresses to mm and MPa. Some units are the case's own values, which may have units. */
final class Units {
    /** The key is the same for every spelling. */
    private record Unit(String name, String key, String kind, DoubleSupplier size) {
        Unit(String name, String kind, DoubleSupplier size) {
            this(name, name.toLowerCase(Locale.ROOT).replace("_", ""), kind, size);
        }
    }

    private static final String LENGTH = "length";
    private static final String STRESS = "stress";

    private static final List<Unit> FIXED_LENGTHS = fixed(FixedUnits.LENGTHS, LENGTH);

    private static final List<Unit> FIXED_STRESSES = fixed(FixedUnits.STRESSES, STRESS);

    private final Entry root;
    private final List<Unit> units;
    /** The entries being converted, to catch one that is given in terms of itself. */
    private final Set<String> pending = new HashSet<>();

    Units(Entry root) {
        this.root = root;
        units = Stream.of(
                        FIXED_LENGTHS,
                        List.of(
                                new Unit("a", LENGTH, () -> size("length")),
                                new Unit("b", LENGTH, () -> size("depth")),
                                new Unit("t", LENGTH, () -> size("thickness"))),
                        FIXED_STRESSES,
                        List.of(
                                new Unit(
                                        "sigma_e",
                                        STRESS,
                                        () -> elasticMaterial().eulerStress(size("depth"), size("thickness"))),
                                new Unit("fy", STRESS, () -> yieldStress().orElse(Double.NaN))))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Unit> fixed(FixedUnits units, String kind) {
        return units.names().stream()
                .map(name -> new Unit(name, kind, units.size(name)::orElseThrow))
                .toList();
    }

    /** One of the panel's three sizes, by its key. */
    double size(String name) {
        Entry entry = root.require("panel", "[panel] with length, depth and thickness")
                .require(name, name + (name.equals("thickness") ? " = 6" : " = 1500"));
        return positive(entry, length(entry));
    }

    /** The material without its yield stress, which may be given in sigma_e. */
    Material elasticMaterial() {
        Material steel = Material.steel();
        return Material.of(
                material("E").map(this::stress).orElse(steel.youngsModulus()),
                material("nu").map(Entry::number).orElse(steel.poissonRatio()));
    }

    Optional<Double> yieldStress() {
        return material("yield").map(entry -> positive(entry, stress(entry)));
    }

    private Optional<Entry> material(String name) {
        return root.find("material").flatMap(table -> table.find(name));
    }

    /**
     * Checked here as well as in the model, so that a fault is laid at its source and not at a value derived from it.
     */
    private static double positive(Entry entry, double value) {
        if (!(value > 0)) {
            throw entry.fault("must be greater than zero, but is " + entry.describe());
        }
        return value;
    }

    /** Whether it is a number, bare or with a unit of length or stress. */
    boolean isQuantity(Entry entry) {
        return entry.kind == Entry.Kind.VALUE
                && Measure.parse(entry.text())
                        .filter(measure ->
                                measure.unit().isEmpty() || unitOf(measure).isPresent())
                        .isPresent();
    }

    private Optional<Unit> unitOf(Measure measure) {
        return find(units, measure);
    }

    private static Optional<Unit> find(List<Unit> known, Measure measure) {
        String key = FixedUnits.canonical(measure.unit());
        return known.stream().filter(unit -> unit.key.equals(key)).findFirst();
    }

    /** A quantity as it was written. */
    Measure measure(Entry entry) {
        if (!isQuantity(entry)) {
            throw entry.fault(
                    "must be a number, with or without a unit, as in 6 or \"0.5 t\", but is " + entry.describe());
        }
        return Measure.parse(entry.text()).orElseThrow();
    }

    /** A length in mm, a stress in MPa, or a bare number. */
    double anyQuantity(Entry entry) {
        return unitOf(measure(entry)).filter(unit -> unit.kind.equals(STRESS)).isPresent()
                ? stress(entry)
                : length(entry);
    }

    double length(Entry entry) {
        return convert(entry, LENGTH, "\"1.5 m\"", units);
    }

    double stress(Entry entry) {
        return convert(entry, STRESS, "\"150 MPa\"", units);
    }

    /** Only the girder's keys know its units, so that a length of "6 mn" stays a slip for mm and is not a force. */
    double of(Quantity quantity, Entry entry) {
        Stream<Unit> girders = Arrays.stream(Quantity.values())
                .flatMap(each -> each.units().stream().map(unit -> new Unit(unit.getKey(), each.kind, unit::getValue)));
        return convert(
                entry,
                quantity.kind,
                quantity.example,
                Stream.concat(units.stream(), girders).toList());
    }

    private double convert(Entry entry, String kind, String example, List<Unit> known) {
        if (!entry.isText()) {
            return entry.number();
        }
        Measure measure = Measure.parse(entry.text())
                .orElseThrow(() -> entry.fault("cannot read " + entry.describe() + "; write a number and a unit, as in "
                        + example + ", with a decimal point and no thousands separator"));
        if (measure.unit().isEmpty()) {
            return entry.number();
        }
        List<String> valid = known.stream()
                .filter(unit -> unit.kind.equals(kind))
                .map(Unit::name)
                .toList();
        Unit unit = find(known, measure)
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
