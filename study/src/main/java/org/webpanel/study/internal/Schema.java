package org.webpanel.study.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The keys of a case file, format 1. None is ever ignored: one that this version cannot honour is refused. */
final class Schema {
    private static final int FORMAT = 1;

    /** The keys of each table, with a star for the number of a list's member. */
    private static final Map<String, List<String>> TABLES = new TreeMap<>(Map.of(
            "", List.of("format", "title", "panel", "material", "edges", "imperfection", "load", "analysis"),
            "panel", List.of("length", "depth", "thickness"),
            "material", List.of("E", "nu", "yield"),
            "edges", List.of("flanges", "ends", "ends_in_plane", "flanges_in_plane"),
            "imperfection", List.of("modes", "eigenmodes"),
            "imperfection.modes.*", List.of("m", "n", "amplitude"),
            "imperfection.eigenmodes.*", List.of("number", "amplitude"),
            "load", List.of("sigma", "psi", "tau"),
            "analysis", List.of("method", "tolerance", "steps", "divisions", "degree")));

    /** Keys of the format whose features this version lacks. */
    private static final Set<String> RESERVED = Set.of(
            "flange",
            "stiffener",
            "residual",
            "fatigue",
            "vary",
            "study",
            "girder",
            "box",
            "imperfection.measured",
            "material.G");

    /** Names that engineers use, and that spelling alone would not lead to the key. */
    private static final Map<String, String> SYNONYMS = Map.of(
            "a",
            "length",
            "b",
            "depth",
            "t",
            "thickness",
            "height",
            "depth",
            "fy",
            "yield",
            "poisson",
            "nu",
            "shear",
            "tau",
            "stress",
            "sigma");

    private Schema() {}

    static void check(Entry root) {
        // First, since a later format may have keys that this one does not know.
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
        if (entry.kind != Entry.Kind.TABLE) {
            throw entry.fault(
                    "must be a table with the keys " + String.join(", ", valid) + ", but is " + entry.describe());
        }
        entry.members.forEach((name, member) -> {
            if (RESERVED.contains(member.key)) {
                throw member.fault("is not available in this version of webpanel; remove it to run the rest");
            }
            if (!valid.contains(name)) {
                throw member.fault("unknown key; " + advice(name, valid));
            }
            check(member, pattern.isEmpty() ? name : pattern + "." + name);
        });
    }

    private static String advice(String name, List<String> valid) {
        String synonym = SYNONYMS.getOrDefault(name.toLowerCase(Locale.ROOT), name);
        String home = TABLES.entrySet().stream()
                .filter(table ->
                        table.getValue().contains(name) && !table.getKey().endsWith("*"))
                .map(table -> table.getKey().isEmpty()
                        ? "it belongs at the top of the file. Or "
                        : "it belongs under [" + table.getKey() + "]. Or ")
                .findFirst()
                .orElse("");
        return home + Spelling.suggest(valid.contains(synonym) ? synonym : name, valid);
    }
}
