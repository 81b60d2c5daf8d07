package org.webpanel.io.internal.casefile;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import org.webpanel.io.internal.text.PlainText;
import org.webpanel.io.internal.text.Spelling;
import org.webpanel.solver.InvalidInputException;

/** Builds the tree of entries from TOML text, and applies {@code KEY=VALUE} settings to it. */
final class TomlTree {
    private static final Pattern SETTING = Pattern.compile("\\s*([^=\\s.][^=\\s]*)\\s*=(.*)", Pattern.DOTALL);

    /** These keys take a file's name, or a table that holds one. */
    private static final Pattern TABLE_KEY =
            Pattern.compile(ShapeReader.TABLE + "\\.measured|fatigue\\.(history|spectrum)");

    private static final Pattern TEXT_KEY =
            Pattern.compile("title|.*\\.(file|sheet|column|columns\\.[0-9]+)|" + TABLE_KEY.pattern());
    private static final Pattern HEADER = Pattern.compile("\\s*\\[+\\s*([A-Za-z][\\w.]*)\\s*\\]+.*");
    private static final Pattern ASSIGNMENT = Pattern.compile("\\s*([\\w.]+)\\s*=.*");

    /** This matches a string in any of TOML's quotes or in curly ones, a comment, or a run of other characters. */
    private static final Pattern TOKEN = Pattern.compile("\"\"\"(?s:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+\"*+|'''(?:[^']++"
            + "|'(?!''))*+'*+|\"(?:[^\"\\\\\n]++|\\\\.)*+\"?|'[^'\n]*+'?|#.*+"
            + "|[“”„＂](?<curly>[^\"“”„＂\n]*+)[\"“”＂]?|(?<bare>[^\"'#“”„＂]++)");

    /** The parser needs about 2 kB of memory for each line, key or value, so their number is limited. */
    private static final int MOST_PARTS = 50_000;

    /** A setting may be nested as deeply as the parser allows in a file. */
    private static final int DEEPEST = 128;

    private TomlTree() {}

    static void requireWithinLimit(String text, String place) {
        if (text.chars().filter(c -> ",=[{\n".indexOf(c) >= 0).count() > MOST_PARTS) {
            throw new InvalidInputException(
                            "",
                            "is past the limit of " + MOST_PARTS + " lines, keys and values, too many for a"
                                    + " case; check that it is the right file, and give a long list as a range")
                    .at(place);
        }
    }

    /** Mends what a word processor, a web page or a Japanese keyboard does to the syntax. Strings stay as they are. */
    private static String withPlainSyntax(String text) {
        StringBuilder plain = new StringBuilder();
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            plain.append(
                    token.group("bare") != null
                            ? PlainText.of(token.group())
                            : token.group("curly") != null ? '"' + token.group("curly") + '"' : token.group());
        }
        return plain.toString();
    }

    static Entry parse(String text, String file) {
        TomlParseResult toml = Toml.parse(text);
        if (toml.hasErrors()) {
            String plain = withPlainSyntax(text);
            toml = plain.equals(text) ? toml : Toml.parse(plain);
        }
        if (toml.hasErrors()) {
            throw syntaxFault(toml.errors().get(0), text.lines().toList(), file);
        }
        return convert(toml, "", file, position -> file + ", line " + position.line());
    }

    private static InvalidInputException syntaxFault(TomlParseError error, List<String> lines, String file) {
        int number = Math.max(1, Math.min(error.position().line(), lines.size()));
        String line = lines.isEmpty() ? "" : lines.get(number - 1);
        String table = lines.stream()
                .limit(number)
                .map(HEADER::matcher)
                .filter(Matcher::matches)
                .map(header -> header.group(1) + ".")
                .reduce("", (earlier, later) -> later);
        Matcher assignment = ASSIGNMENT.matcher(line);
        return new InvalidInputException(
                        assignment.matches() ? Spelling.shortened(table + assignment.group(1)) : "",
                        "not valid TOML: " + Spelling.shortened(String.valueOf(error.getMessage()), 200)
                                + ". The line reads: " + Spelling.quote(line.strip())
                                + (line.contains("\\")
                                        ? ". Write a file's name with / in place of \\"
                                        : ". Give each key once, with a decimal point in"
                                                + " numbers and quotes around words and units"))
                .at(file + ", line " + number);
    }

    private static Entry convert(Object value, String key, String place, Function<TomlPosition, String> placeOf) {
        if (value instanceof TomlTable table) {
            Entry entry = new Entry(Entry.Kind.TABLE, key, place, "");
            for (Map.Entry<String, Object> member : table.entrySet()) {
                TomlPosition position = table.inputPositionOf(List.of(member.getKey()));
                entry.members.put(
                        member.getKey(),
                        convert(
                                member.getValue(),
                                entry.keyOf(member.getKey()),
                                position == null ? place : placeOf.apply(position),
                                placeOf));
            }
            return entry;
        }
        if (value instanceof TomlArray array) {
            Entry entry = new Entry(Entry.Kind.LIST, key, place, "");
            for (int i = 0; i < array.size(); i++) {
                String number = Integer.toString(i + 1);
                TomlPosition position = array.inputPositionOf(i);
                entry.members.put(
                        number,
                        convert(
                                array.get(i),
                                entry.keyOf(number),
                                position == null ? place : placeOf.apply(position),
                                placeOf));
            }
            return entry;
        }
        return new Entry(Entry.Kind.VALUE, key, place, value);
    }

    /** The value is read as TOML if it can be, and as text if not, so {@code edges.ends=clamped} needs no quotes. */
    static void set(Entry root, String setting) {
        String place = root.place + ", --set " + Spelling.quote(setting);
        requireWithinLimit(setting, place);
        Matcher parts = SETTING.matcher(setting);
        List<String> names = parts.matches() ? List.of(parts.group(1).split("\\.", -1)) : List.of("");
        if (names.contains("") || names.size() > DEEPEST) {
            throw new InvalidInputException("", "must be KEY=VALUE, as in load.sigma=120").at(place);
        }
        Entry parent = root;
        for (int k = 0; k < names.size() - 1; k++) {
            String name = names.get(k);
            requireRoom(parent, name, place);
            Entry.Kind kind = names.get(k + 1).matches("[0-9]+") ? Entry.Kind.LIST : Entry.Kind.TABLE;
            String key = parent.keyOf(name);
            parent.members.computeIfPresent(name, (same, member) -> asFileTable(member));
            parent = parent.members.computeIfAbsent(name, absent -> new Entry(kind, key, place, ""));
        }
        String name = names.get(names.size() - 1);
        requireRoom(parent, name, place);
        String text = parts.group(2).strip();
        parent.members.put(name, convert(settingValue(names, text), parent.keyOf(name), place, position -> place));
    }

    /** A file name stands for a table with the key {@code file}, so a setting may add other keys to it. */
    private static Entry asFileTable(Entry entry) {
        if (!entry.isText() || !TABLE_KEY.matcher(entry.key).matches()) {
            return entry;
        }
        Entry table = new Entry(Entry.Kind.TABLE, entry.key, entry.place, "");
        table.members.put("file", new Entry(Entry.Kind.VALUE, entry.keyOf("file"), entry.place, entry.text()));
        return table;
    }

    /**
     * A title or a name is kept as it was typed, since TOML would cut {@code 3 # 4} to 3 and read {@code 1.10} as 1.1.
     * Only quotes around the whole of it are removed.
     */
    private static Object settingValue(List<String> names, String text) {
        Object value = valueOf(text);
        String key = String.join(".", names);
        if (!TEXT_KEY.matcher(key).matches()) {
            return value;
        }
        Matcher token = TOKEN.matcher(text);
        boolean quoted = value instanceof String && token.lookingAt() && token.end() == text.length();
        boolean whole = value instanceof Long && value.toString().equals(text);
        boolean table = value instanceof TomlTable && TABLE_KEY.matcher(key).matches();
        return quoted || whole || table ? value : text;
    }

    /** Reads text as one TOML value. Text that is no such value stays text. */
    static Object valueOf(String text) {
        TomlParseResult toml = Toml.parse("value = " + text);
        return toml.hasErrors() || toml.size() != 1 ? text : Objects.requireNonNull(toml.get("value"));
    }

    /** Refuses a member that its parent cannot take. A list takes the number of one of its members, or the next. */
    private static void requireRoom(Entry parent, String name, String place) {
        int next = parent.members.size() + 1;
        if (parent.kind == Entry.Kind.VALUE) {
            throw new InvalidInputException(parent.key, "is a single value, with no " + Spelling.quote(name) + " in it")
                    .at(place);
        }
        if (parent.kind == Entry.Kind.LIST
                && !parent.members.containsKey(name)
                && !name.equals(Integer.toString(next))) {
            throw new InvalidInputException(
                            parent.keyOf(name),
                            "the list has " + (next - 1) + " entries, counted from 1; use one of those, or " + next
                                    + " to add another")
                    .at(place);
        }
    }
}
