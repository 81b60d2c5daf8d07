package org.webpanel.io.internal.casefile;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.webpanel.io.internal.text.Spelling;
import org.webpanel.solver.InvalidInputException;

/** The schema lists the keys of a case file in format 1. An unknown key is refused, never ignored. */
final class Schema {
    private static final int FORMAT = 1;

    /** In a table's name, a star stands for the number of a list's member. */
    private static final Map<String, List<String>> TABLES = new TreeMap<>(Map.ofEntries(
            table(
                    "",
                    "format title panel material edges flange stiffener residual imperfection load fatigue analysis"
                            + " vary study girder box transverse neighbours"),
            table("transverse", "width thickness sides"),
            table("neighbours", "left right"),
            table("neighbours.left.*", "length modes eigenmodes measured random"),
            table("neighbours.right.*", "length modes eigenmodes measured random"),
            table("panel", "length depth thickness"),
            table("material", "E nu G yield"),
            table("edges", "flanges ends ends_in_plane flanges_in_plane"),
            table("flange", "top bottom"),
            table("flange.top", "width thickness yield"),
            table("flange.bottom", "width thickness yield"),
            table("stiffener.*", "y gamma delta chi width thickness sides"),
            table("residual", "compression"),
            table("imperfection", "modes eigenmodes measured random"),
            table("imperfection.random", "height rms modes decay seed"),
            table("imperfection.modes.*", "m n amplitude"),
            table("imperfection.eigenmodes.*", "number amplitude"),
            table("load", "sigma psi tau moment shear pressure"),
            table("vary.*", "key values range uniform normal lognormal"),
            table("vary.*.range", "from to steps"),
            table("vary.*.uniform", "from to"),
            table("vary.*.normal", "mean sd"),
            table("vary.*.lognormal", "mean sd"),
            table("study", "samples seed sampling"),
            table("analysis", "method tolerance steps divisions degree")));

    /** One word or name may stand in place of these tables. */
    private static final Set<String> OR_TEXT =
            Set.of("imperfection.measured", "fatigue.history", "fatigue.spectrum", "fatigue.curve");

    /** Engineers use these names, and spelling alone would not lead from them to the key. */
    private static final Map<String, String> SYNONYMS = Map.of(
            "a", "length",
            "b", "depth",
            "t", "thickness",
            "height", "depth",
            "fy", "yield",
            "poisson", "nu",
            "neighbors", "neighbours",
            "stress", "sigma");

    static {
        for (Map<String, String> keys : List.of(GirderSchema.keys(), MeasuredShapeReader.KEYS, FatigueReader.KEYS)) {
            keys.forEach((table, members) -> TABLES.put(table, List.of(members.split(" "))));
        }
    }

    private Schema() {}

    private static Map.Entry<String, List<String>> table(String key, String members) {
        return Map.entry(key, List.of(members.split(" ")));
    }

    static void check(Entry root) {
        // The format is checked first, since a later one may have keys that this one does not know.
        root.find("format").filter(format -> format.wholeNumber() != FORMAT).ifPresent(format -> {
            throw format.fault("is " + format.describe() + ", but this version reads format " + FORMAT + "; "
                    + (format.wholeNumber() > FORMAT ? "update webpanel" : "write format = " + FORMAT));
        });
        check(root, "");
    }

    private static void check(Entry entry, String pattern) {
        List<String> valid = TABLES.get(pattern);
        if (valid == null) {
            if (entry.kind == Entry.Kind.LIST) {
                entry.members.values().forEach(member -> check(member, pattern + ".*"));
            }
            return;
        }
        if (entry.kind != Entry.Kind.TABLE && !(entry.isText() && OR_TEXT.contains(pattern))) {
            throw entry.fault(
                    "must be a table with the keys " + String.join(", ", valid) + ", but is " + entry.describe());
        }
        entry.members.forEach((name, member) -> {
            if (!valid.contains(name)) {
                throw member.fault("unknown key; " + advice(name, valid));
            }
            check(member, shared(pattern.isEmpty() ? name : pattern + "." + name));
        });
    }

    /** The parts of a neighbour's shape have the same keys as those of the panel's own. */
    private static String shared(String pattern) {
        return pattern.replaceFirst("^neighbours\\.(left|right)\\.\\*\\.(?!length)", "imperfection.");
    }

    /** A dotted key must not go on below a single value. {@link #check} leaves that to the value's reader. */
    static void requireKey(String key) {
        String parent = key.replaceAll("\\.[0-9]+(?=\\.|$)", ".*").replaceFirst("\\.?[^.]*$", "");
        if (!TABLES.containsKey(shared(parent)) && !key.matches(".*\\.[0-9]+")) {
            throw new InvalidInputException(key, "unknown key; " + parent + " has no keys in it");
        }
    }

    private static String advice(String name, List<String> valid) {
        String synonym = SYNONYMS.getOrDefault(name.toLowerCase(Locale.ROOT), name);
        String home = TABLES.entrySet().stream()
                .filter(table -> table.getValue().contains(name)
                        && !table.getKey().contains("*")
                        && !OR_TEXT.contains(table.getKey()))
                .sorted(Comparator.comparing(
                        table -> table.getKey().contains(".") || table.getKey().equals("transverse")))
                .map(table -> table.getKey().isEmpty()
                        ? "it belongs at the top of the file. Or "
                        : "it belongs under [" + table.getKey() + "]. Or ")
                .findFirst()
                .orElse("");
        return home + Spelling.suggest(valid.contains(synonym) ? synonym : name, valid);
    }
}
