package org.webpanel.io.internal.casefile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tomlj.Toml;
import org.webpanel.io.internal.text.Spelling;
import org.webpanel.model.internal.Numbers;
import org.webpanel.solver.InvalidInputException;

/** A table, list or single value of a case, which knows its key and where it was written. */
final class Entry {
    /** What an entry holds. */
    enum Kind {
        TABLE,
        LIST,
        VALUE
    }

    final Kind kind;
    /** The key is dotted, and lists are counted from 1. The key of the whole file is empty. */
    final String key;

    final String place;
    /** The members of a table by name, or of a list by number. */
    final Map<String, Entry> members = new LinkedHashMap<>();

    private final Object value;

    Entry(Kind kind, String key, String place, Object value) {
        this.kind = kind;
        this.key = key;
        this.place = place;
        this.value = value;
    }

    String keyOf(String member) {
        return (key.isEmpty() ? "" : key + ".") + Spelling.shortened(member);
    }

    InvalidInputException fault(String problem) {
        return new InvalidInputException(key, problem).at(place);
    }

    Optional<Entry> find(String member) {
        return Optional.ofNullable(members.get(member));
    }

    /** Returns a member that must be present. The example shows the missing line in the message. */
    Entry require(String member, String example) {
        return find(member)
                .orElseThrow(() ->
                        new InvalidInputException(keyOf(member), "is missing; add it, as in " + example).at(place));
    }

    /** Returns the entry with this dotted key below this one, or else the deepest entry on the way to it. */
    Entry closestTo(String dottedKey) {
        String[] parts = dottedKey.split("\\.", 2);
        return find(parts[0])
                .map(member -> parts.length == 1 ? member : member.closestTo(parts[1]))
                .orElse(this);
    }

    List<Entry> list(String example) {
        if (kind != Kind.LIST) {
            throw fault("must be a list, as in " + example + ", but is " + describe());
        }
        return List.copyOf(members.values());
    }

    boolean isText() {
        return kind == Kind.VALUE && value instanceof String;
    }

    String text() {
        if (kind != Kind.VALUE) {
            throw fault("must be text in quotes, but is " + describe());
        }
        return value.toString();
    }

    /** Reads a number that has no unit. */
    double number() {
        double number = value instanceof Number given
                ? given.doubleValue()
                : (isText() ? WrittenQuantity.parse(text()) : Optional.<WrittenQuantity>empty())
                        .filter(measure -> measure.unit().isEmpty())
                        .orElseThrow(() -> fault("must be a number such as 1.5, but is " + describe()))
                        .number();
        if (!Double.isFinite(number)) {
            throw fault("must be a finite number, but is " + Numbers.exact(number));
        }
        return number;
    }

    int wholeNumber() {
        double number = number();
        if (number != Math.rint(number) || Math.abs(number) > 1e9) {
            throw fault("must be a whole number of at most nine digits, but is " + describe());
        }
        return (int) number;
    }

    /** Reads one of the valid words, in any letter case. */
    String word(List<String> valid) {
        String given = kind == Kind.VALUE ? text().strip() : "";
        return valid.stream()
                .filter(given::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> fault("cannot be " + describe() + "; " + Spelling.suggest(given, valid)));
    }

    /**
     * Reads a part of the model from this table. The part does not know its own key, so this adds the key and the place
     * to its errors.
     */
    <T> T read(Function<Entry, T> reader) {
        try {
            return reader.apply(this);
        } catch (InvalidInputException e) {
            throw e.place().isEmpty() ? closestTo(e.key()).fault(e.problem()) : e;
        }
    }

    /**
     * Returns a tree that can be changed without changing this one. The {@code vary} list is shared, since no run
     * changes it.
     */
    Entry copy() {
        Entry copy = new Entry(kind, key, place, value);
        members.forEach((name, member) -> copy.members.put(
                name, member.kind == Kind.VALUE || member.key.equals("vary") ? member : member.copy()));
        return copy;
    }

    /** Writes the value as TOML, on one line. */
    String toToml() {
        return switch (kind) {
            case TABLE ->
                members.entrySet().stream()
                        .map(member ->
                                member.getKey() + " = " + member.getValue().toToml())
                        .collect(Collectors.joining(", ", "{ ", " }"));
            case LIST -> members.values().stream().map(Entry::toToml).collect(Collectors.joining(", ", "[", "]"));
            case VALUE ->
                isText()
                        ? '"' + Toml.tomlEscape(text()).toString() + '"'
                        : value instanceof Double number ? Numbers.rounded(number, 15) : text();
        };
    }

    String describe() {
        return switch (kind) {
            case TABLE -> "a table";
            case LIST -> "a list";
            case VALUE -> isText() ? Spelling.quote(text()) : text();
        };
    }
}
