package org.webpanel.io.internal.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.webpanel.model.internal.Numbers;
import org.webpanel.solver.InvalidInputException;

/** Reads a study's {@code [[vary]]}. */
final class VaryReader {
    private static final List<String> KINDS = List.of("values", "range", "uniform", "normal", "lognormal");

    /** Several numbers in one unit. */
    private record Scaled(double[] numbers, String unit) {}

    private final Entry root;

    VaryReader(Entry root) {
        this.root = root;
    }

    List<Factor> factors() {
        List<Factor> factors = new ArrayList<>();
        for (Entry entry : root.find("vary").map(list -> list.list("[[vary]]")).orElse(List.of())) {
            Entry key = entry.require("key", "key = \"load.sigma\"");
            for (Factor earlier : factors) {
                if ((earlier.key() + ".").startsWith(key.text() + ".")
                        || key.text().startsWith(earlier.key() + ".")) {
                    throw key.fault("varies " + earlier.key() + " a second time; give each key once");
                }
            }
            Factor factor = factor(entry, key.text());
            requireKey(
                    key, factor instanceof Factor.Levels levels ? levels.value().apply(0) : "1");
            factors.add(factor);
            // The size is checked after each factor, before the next range takes its memory.
            ExperimentDesign.requireRuns(root.closestTo("vary"), factors, 1);
        }
        return factors;
    }

    /** A key may be absent from the case, but not the member of a list that it lies in. */
    private void requireKey(Entry key, String value) {
        String name = key.text();
        if (!name.matches("\\w+(\\.\\w+)*") || name.matches("(format|title|vary|study|girder|box)(\\..*)?")) {
            throw key.fault("must be a key that changes a run, such as \"load.sigma\", but is " + key.describe());
        }
        Matcher member = Pattern.compile("(.*\\.[0-9]+)(\\..*)?").matcher(name);
        if (member.matches() && !root.closestTo(member.group(1)).key.equals(member.group(1))) {
            throw key.fault("the case has no " + member.group(1) + "; lists count from 1");
        }
        try {
            Entry trial = root.copy();
            TomlTree.set(trial, name + "=" + value);
            Schema.check(trial);
            Schema.requireKey(name);
        } catch (InvalidInputException e) {
            throw key.fault(e.key() + ": " + e.problem());
        }
    }

    private Factor factor(Entry entry, String key) {
        List<String> given = KINDS.stream().filter(entry.members::containsKey).toList();
        if (given.size() != 1) {
            throw entry.fault("must have exactly one of " + String.join(", ", KINDS) + ", as in values = [100, 150]");
        }
        Entry how = entry.require(given.get(0), "");
        return switch (given.get(0)) {
            case "values" -> listed(key, how);
            case "range" -> range(key, how);
            case "uniform" -> {
                Scaled ends = ends(key, how, "{ from = 100, to = 150 }");
                yield distributed(key, ends.unit, new UniformRealDistribution(null, ends.numbers[0], ends.numbers[1]));
            }
            default -> normalOrLognormal(key, how, given.get(0).equals("lognormal"));
        };
    }

    private Factor listed(String key, Entry list) {
        List<Entry> values = list.list("[100, 150]");
        if (values.isEmpty()) {
            throw list.fault("is empty; give at least one value");
        }
        Scaled scaled = values.stream().allMatch(new Units(root, key)::isQuantity)
                ? scaled(key, values)
                : new Scaled(values.stream().mapToDouble(value -> Double.NaN).toArray(), "");
        return new Factor.Levels(
                key, scaled.unit, values.stream().map(Entry::toToml).toList()::get, scaled.numbers);
    }

    private Factor range(String key, Entry table) {
        String example = "{ from = 100, to = 150, steps = 6 }";
        Scaled ends = ends(key, table, example);
        Entry count = table.require("steps", example);
        int steps = count.wholeNumber();
        if (steps < 2 || steps > ExperimentDesign.MOST_RUNS) {
            throw count.fault("is the number of values, both ends among them, so it must be from 2 to "
                    + ExperimentDesign.MOST_RUNS + ", but is " + steps);
        }
        double[] numbers = IntStream.range(0, steps)
                .mapToDouble(k -> (ends.numbers[0] * (steps - 1 - k) + ends.numbers[1] * k) / (steps - 1))
                .toArray();
        return new Factor.Levels(key, ends.unit, level -> toToml(numbers[level], ends.unit), numbers);
    }

    private Scaled ends(String key, Entry table, String example) {
        Scaled ends = scaled(key, List.of(table.require("from", example), table.require("to", example)));
        if (!(ends.numbers[0] < ends.numbers[1])) {
            throw table.fault("is empty; from must be less than to");
        }
        return ends;
    }

    /** A lognormal's mean and deviation are those of the value itself, not of its logarithm. */
    private Factor normalOrLognormal(String key, Entry table, boolean logarithmic) {
        String example = "{ mean = 150, sd = 15 }";
        Scaled moments = scaled(key, List.of(table.require("mean", example), table.require("sd", example)));
        double mean = moments.numbers[0];
        double deviation = moments.numbers[1];
        if (!(deviation > 0) || (logarithmic && !(mean > 0))) {
            throw table.closestTo(deviation > 0 ? "mean" : "sd").fault("must be greater than zero");
        }
        if (!logarithmic) {
            return distributed(key, moments.unit, new NormalDistribution(null, mean, deviation));
        }
        double variance = StrictMath.log1p(deviation * deviation / (mean * mean));
        RealDistribution logarithm =
                new NormalDistribution(null, StrictMath.log(mean) - variance / 2, Math.sqrt(variance));
        return new Factor.Distribution(
                key, moments.unit, share -> StrictMath.exp(logarithm.inverseCumulativeProbability(share)));
    }

    private static Factor distributed(String key, String unit, RealDistribution distribution) {
        return new Factor.Distribution(key, unit, distribution::inverseCumulativeProbability);
    }

    /** A unit that all share is kept, so that "0.5 t" follows each run's thickness. Zero fits any unit. */
    private Scaled scaled(String key, List<Entry> entries) {
        Units units = new Units(root, key);
        List<WrittenQuantity> measures = entries.stream().map(units::measure).toList();
        List<String> used = measures.stream()
                .filter(measure -> measure.number() != 0)
                .map(WrittenQuantity::unit)
                .distinct()
                .toList();
        return used.size() <= 1
                ? new Scaled(
                        measures.stream().mapToDouble(WrittenQuantity::number).toArray(),
                        used.isEmpty() ? "" : used.get(0))
                : new Scaled(entries.stream().mapToDouble(units::anyQuantity).toArray(), "");
    }

    /** Writes a value with the ten digits that the table shows, so that a row can be run again from the table. */
    static String toToml(double number, String unit) {
        return unit.isEmpty() ? Numbers.exact(number) : '"' + Numbers.exact(number) + " " + unit + '"';
    }
}
