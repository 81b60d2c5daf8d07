package org.webpanel.io.internal.casefile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.webpanel.girder.internal.model.Grade;
import org.webpanel.girder.internal.sheet.Input;
import org.webpanel.girder.internal.sheet.ListedInput;
import org.webpanel.girder.internal.sheet.Unit;
import org.webpanel.model.internal.Numbers;

/** This class reads the girder's values by their dotted keys, checks their ranges, and lists what it has read. */
final class GirderKeys {
    /** Within these bounds no product of inputs overflows or vanishes. */
    private static final double LARGEST = 1e20;

    private static final double SMALLEST = 1e-6;

    private final Entry root;
    private final Units units;
    private final Map<String, ListedInput> read = new LinkedHashMap<>();

    GirderKeys(Entry root, Units units) {
        this.root = root;
        this.units = units;
    }

    List<ListedInput> read() {
        return List.copyOf(read.values());
    }

    /** A value from a default or from another reader is listed with the inputs too. */
    <T> T record(String key, T value, Unit unit) {
        read.put(key, new ListedInput(key, value, unit));
        return value;
    }

    Optional<Entry> find(String key) {
        return Optional.of(root.closestTo(key)).filter(entry -> entry.key.equals(key));
    }

    boolean has(String key) {
        return find(key).isPresent();
    }

    /** The message quotes the example as the missing line. */
    void require(String table, String example, String... members) {
        for (String member : members) {
            root.closestTo(table).require(member, example);
        }
    }

    /** A key that is given is refused unless the condition holds. */
    void refuseUnless(boolean condition, String key, String problem) {
        if (!condition && has(key)) {
            throw root.closestTo(key).fault(problem);
        }
    }

    /** The refusal quotes the value as well as the rule. */
    void check(boolean condition, String key, String rule) {
        if (!condition) {
            refuseUnless(false, key, rule + ", but is " + root.closestTo(key).describe());
        }
    }

    private <T> Input<T> input(String key, Unit unit, Function<Entry, T> reader) {
        return new Input<>(key, find(key).map(reader).map(value -> record(key, value, unit)));
    }

    Input<Double> signed(String key, Unit unit) {
        return input(key, unit, entry -> {
            double value = convert(entry, unit);
            check(Math.abs(value) <= LARGEST, key, "must be at most 1e20 in size");
            check(
                    value == 0 || Math.abs(value) >= SMALLEST,
                    key,
                    "must be zero or at least 1e-6 in size, in mm, MPa and N");
            return value;
        });
    }

    private double convert(Entry entry, Unit unit) {
        return switch (unit) {
            case NONE -> entry.number();
            case LENGTH -> units.length(entry);
            case STRESS -> units.stress(entry);
            case FORCE -> units.of(GirderQuantity.FORCE, entry);
            case MOMENT -> units.of(GirderQuantity.MOMENT, entry);
            case LINE_LOAD -> units.of(GirderQuantity.LINE_LOAD, entry);
            case AREA -> units.of(GirderQuantity.AREA, entry);
            case INERTIA -> units.of(GirderQuantity.INERTIA, entry);
            default -> throw new IllegalArgumentException("no key is in " + unit);
        };
    }

    Input<Double> positive(String key, Unit unit) {
        Input<Double> value = signed(key, unit);
        check(value.given().orElse(1.0) > 0, key, "must be greater than zero");
        return value;
    }

    /** The bound lies far outside practice, and catches a size in metres. */
    Input<Double> lengthFrom(String key, double least, String bound) {
        Input<Double> value = positive(key, Unit.LENGTH);
        check(value.given().orElse(least) >= least, key, "must be at least " + bound + " (a bare number is in mm)");
        return value;
    }

    /** A missing value is zero. */
    double notNegative(String key, Unit unit) {
        double value = signed(key, unit).given().orElse(0.0);
        check(value >= 0, key, "must be zero or more");
        return value;
    }

    double ratio(String key, double usual, double least, double most) {
        double value = signed(key, Unit.NONE).given().orElseGet(() -> record(key, usual, Unit.NONE));
        check(
                value >= least && value <= most,
                key,
                "must be from " + Numbers.brief(least) + " to " + Numbers.brief(most));
        return value;
    }

    Input<Integer> count(String key, int least, int most) {
        Input<Integer> value = input(key, Unit.NONE, Entry::wholeNumber);
        check(
                value.given().orElse(least) >= least && value.given().orElse(most) <= most,
                key,
                "must be from " + least + " to " + most);
        return value;
    }

    /** The first word is the default. */
    String word(String key, String... valid) {
        return record(key, find(key).map(entry -> entry.word(List.of(valid))).orElse(valid[0]), Unit.NONE);
    }

    Input<Grade> grade(String key) {
        return input(
                        key,
                        Unit.NONE,
                        entry -> entry.word(List.copyOf(Grade.byName().keySet())))
                .map(Grade.byName()::get);
    }
}
