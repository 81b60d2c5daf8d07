package org.webpanel.io.internal.casefile;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** Writes a case's entries as TOML again. */
final class CaseText {
    private CaseText() {}

    /** Writes each table under its header, in the order of the file. */
    static String of(Entry root) {
        StringBuilder text = new StringBuilder();
        append(text, root, "");
        return text.toString();
    }

    private static boolean hasHeader(Entry entry) {
        boolean tables = entry.kind == Entry.Kind.LIST
                && !entry.members.isEmpty()
                && entry.members.values().stream().allMatch(member -> member.kind == Entry.Kind.TABLE);
        return entry.key.matches("\\w+|flange\\.\\w+") && (entry.kind == Entry.Kind.TABLE || tables);
    }

    private static void append(StringBuilder text, Entry table, String header) {
        List<Map.Entry<String, Entry>> plain = table.members.entrySet().stream()
                .filter(member -> !hasHeader(member.getValue()))
                .toList();
        if (!header.isEmpty() && (!plain.isEmpty() || table.members.isEmpty())) {
            text.append('\n').append(header).append('\n');
        }
        for (Map.Entry<String, Entry> member : plain) {
            Entry value = member.getValue();
            String line = value.toToml();
            text.append(member.getKey())
                    .append(" = ")
                    .append(
                            line.length() > 80 && value.kind == Entry.Kind.LIST
                                    ? value.members.values().stream()
                                            .map(Entry::toToml)
                                            .collect(Collectors.joining(",\n  ", "[\n  ", ",\n]"))
                                    : line)
                    .append('\n');
        }
        for (Entry member : table.members.values()) {
            if (hasHeader(member) && member.kind == Entry.Kind.TABLE) {
                append(text, member, "[" + member.key + "]");
            } else if (hasHeader(member)) {
                member.members.values().forEach(item -> append(text, item, "[[" + member.key + "]]"));
            }
        }
    }

    /** Returns a text that is equal for any two cases that differ only in comments, layout or the order of keys. */
    static String canonicalText(Entry entry) {
        if (entry.key.equals("title") && entry.isText()) {
            // Version 0.1.0 stored the title of --set as TOML reads it, and such a study must still resume.
            Object value = TomlTree.valueOf(entry.text());
            if (!(value instanceof TomlTable || value instanceof TomlArray)) {
                return new Entry(Entry.Kind.VALUE, entry.key, entry.place, value).toToml();
            }
        }
        return entry.kind == Entry.Kind.VALUE
                ? entry.toToml()
                : new TreeMap<>(entry.members)
                        .entrySet().stream()
                                .map(member -> member.getKey() + "=" + canonicalText(member.getValue()))
                                .collect(Collectors.joining(",", "{", "}"));
    }
}
