package org.webpanel.io.internal.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.webpanel.model.internal.shape.InitialShape;
import org.webpanel.model.internal.survey.Survey;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.Panel;

/** Reads the unloaded shape of one panel, from {@code [imperfection]} or from a neighbour's table. */
final class ShapeReader {
    /** This pattern matches the key of any table that holds a panel's shape. */
    static final String TABLE = "(?:imperfection|neighbours\\.(?:left|right)\\.[0-9]+)";

    private static final String SINE = "{ m = 2, n = 1, amplitude = \"0.5 t\" }";
    private static final String EIGENMODE = "{ number = 1, amplitude = \"0.004 b\" }";

    /** The parts of a shape, with the survey that one of them was fitted to. */
    record Shape(List<Imperfection> parts, Optional<Survey> survey) {}

    private final Entry table;
    private final Units units;

    ShapeReader(Entry root, Entry table) {
        this.table = table;
        units = new Units(root, table.keyOf("modes"));
    }

    /** Lists the tables of a case that hold a shape, with the analysed panel's first. */
    static List<Entry> tables(Entry root) {
        Stream<Entry> neighbours = root.find("neighbours").stream()
                .flatMap(sides -> sides.members.values().stream())
                .filter(side -> side.kind == Entry.Kind.LIST)
                .flatMap(side -> side.members.values().stream());
        return Stream.concat(root.find("imperfection").stream(), neighbours).toList();
    }

    /** Returns the sine modes and eigenmodes, which need neither a file nor the panel's size. */
    List<Imperfection> modes() {
        Stream<Imperfection> sines = parts(
                "modes",
                SINE,
                part -> new Imperfection.Sine(
                        part.require("m", SINE).wholeNumber(),
                        part.require("n", SINE).wholeNumber(),
                        units.length(part.require("amplitude", SINE))));
        Stream<Imperfection> eigenmodes = parts(
                "eigenmodes",
                EIGENMODE,
                part -> new Imperfection.Eigenmode(
                        part.require("number", EIGENMODE).wholeNumber(),
                        units.length(part.require("amplitude", EIGENMODE))));
        return Stream.concat(sines, eigenmodes).toList();
    }

    private Stream<Imperfection> parts(String name, String example, Function<Entry, Imperfection> reader) {
        return table.find(name).stream()
                .flatMap(list -> list.list("[" + example + "]").stream())
                .map(part -> part.read(reader));
    }

    /** Returns the whole shape on a panel of this size. The seed serves a random part that has none of its own. */
    Shape read(Panel panel, DataFiles files, int seed) {
        List<Imperfection> parts = new ArrayList<>(modes());
        Optional<Survey> survey = table.find("measured")
                .map(entry -> MeasuredShapeReader.read(entry, files, panel.length(), panel.depth()));
        survey.ifPresent(measured -> parts.add(measured.fit().shape()));
        table.find("random").ifPresent(entry -> parts.add(RandomShapeReader.read(entry, units, panel, seed)));
        return new Shape(parts, survey);
    }

    /** Writes a panel's shape mode by mode, as the keys of an inline table. */
    static String toToml(Panel panel) {
        String sines = InitialShape.allSines(panel).stream()
                .map(sine -> "{ m = " + sine.m() + ", n = " + sine.n() + ", amplitude = " + sine.amplitude() + " }")
                .collect(Collectors.joining(", "));
        String eigenmodes = InitialShape.eigenmodes(panel).stream()
                .map(mode -> "{ number = " + mode.number() + ", amplitude = " + mode.amplitude() + " }")
                .collect(Collectors.joining(", "));
        return "modes = [" + sines + "]" + (eigenmodes.isEmpty() ? "" : ", eigenmodes = [" + eigenmodes + "]");
    }
}
