package org.webpanel.io.internal.casefile;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.webpanel.analysis.internal.run.Job;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.text.Names;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Edges;
import org.webpanel.solver.InPlane;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Load;
import org.webpanel.solver.Material;
import org.webpanel.solver.Method;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Support;

/** Reads the parts of a case from its file. The model checks their ranges, and {@link #locate} adds the line. */
public final class CaseReader {
    private final Entry root;
    private final Units units;

    private final DataFiles files;

    private CaseReader(Entry root, DataFiles files) {
        this.root = root;
        this.files = files;
        units = new Units(root);
    }

    public static CaseReader open(Path file, List<String> settings) {
        return of(TextFile.read(file), file, settings);
    }

    public static CaseReader of(TextFile text, Path file, List<String> settings) {
        TomlTree.requireWithinLimit(text.text(), file.toString());
        return of(text.text(), file.toString(), file.resolveSibling(""), settings);
    }

    /** Takes the text of a case, the name to give it in messages, and the folder of the files that it names. */
    public static CaseReader of(String text, String name, Path folder, List<String> settings) {
        Entry root = TomlTree.parse(text, name);
        settings.forEach(setting -> TomlTree.set(root, setting));
        Schema.check(root);
        return new CaseReader(root, new DataFiles(folder));
    }

    /** Returns all that a run needs, and reads any survey and history for it. */
    public Job job() {
        try {
            if (has("box") && !has("panel")) {
                throw new InvalidInputException(
                        "panel", "is missing; add it, or use webpanel check, which takes a [box] alone");
            }
            Panel.Builder panel = builder();
            Panel bare = panel.build();
            Optional<ShapeReader.Shape> shape =
                    root.find("imperfection").map(table -> new ShapeReader(root, table).read(bare, files, 1));
            panel.clearImperfections();
            shape.ifPresent(own -> own.parts().forEach(panel::imperfection));
            List<String> warnings = new ArrayList<>(new RowReader(root, units).addShapesTo(panel, bare, files));
            Load load = load();
            warnings.addAll(new LoadReader(root).warnings(load));
            return new Job(
                    title(),
                    panel.build(),
                    load,
                    analysis(),
                    root.find("fatigue").map(entry -> FatigueReader.read(entry, units, files)),
                    shape.flatMap(ShapeReader.Shape::survey),
                    List.copyOf(warnings));
        } catch (InvalidInputException e) {
            throw locate(e);
        }
    }

    /** Returns what the design checks need. A box girder can be checked without a panel. */
    public GirderCase girder() {
        try {
            boolean boxAlone = has("box")
                    && Stream.of("panel", "girder", "flange", "stiffener", "transverse", "neighbours")
                            .noneMatch(this::has);
            GirderCase girder = GirderReader.read(root, units, boxAlone ? Optional.empty() : Optional.of(panel()));
            // The checks do not use the load, but a mistake in it is refused as a run would refuse it.
            root.find("load").ifPresent(given -> load());
            return girder;
        } catch (InvalidInputException e) {
            throw locate(e);
        }
    }

    /** A run shows the design checks only if the case asks for them, but it always refuses wrong input to them. */
    public Optional<GirderCase> girderOfRun() {
        boolean wanted = has("girder") || has("box");
        return wanted || find("material", "G").isPresent()
                ? Optional.of(girder()).filter(read -> wanted)
                : Optional.empty();
    }

    /**
     * Returns this case with changes, each {@code KEY=VALUE}. The copy shares the data files that were read. Any thread
     * may call this.
     */
    public CaseReader with(List<String> settings) {
        Entry changed = root.copy();
        changed.members.remove("vary");
        settings.forEach(setting -> TomlTree.set(changed, setting));
        Schema.check(changed);
        return new CaseReader(changed, files);
    }

    /** Returns this case without its study, and with the given panel's initial shape listed mode by mode. */
    public CaseReader withShape(Panel panel) {
        CaseReader changed = with(List.of("imperfection={ " + ShapeReader.toToml(panel) + " }"));
        changed.root.members.remove("study");
        return changed;
    }

    /** Returns the same case with each surveyed shape written out mode by mode, so that its sizes may change. */
    public CaseReader withSurveysAsModes() {
        Job job = job();
        CaseReader changed = with(new RowReader(root, units).surveysAsModes(job.panel()));
        return job.survey().isPresent() ? changed.withShape(job.panel()) : changed;
    }

    /** Returns the same case as it must read in another folder. */
    public CaseReader movedTo(Path folder) throws IOException {
        List<String> settings = new ArrayList<>();
        for (Entry entry : dataFiles()) {
            Path way = folder.toFile()
                    .getCanonicalFile()
                    .toPath()
                    .relativize(files.file(entry).toRealPath());
            settings.add(entry.key
                    + (entry.kind == Entry.Kind.TABLE ? ".file=" : "=")
                    + new Entry(Entry.Kind.VALUE, "", "", way.toString()).toToml());
        }
        return with(settings);
    }

    private List<Entry> dataFiles() {
        return Stream.concat(
                        ShapeReader.tables(root).stream().map(table -> table.find("measured")),
                        Stream.of(find("fatigue", "history"), find("fatigue", "spectrum")))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Returns a digest of every survey and history that a study's runs read. */
    public String dataDigest(ExperimentDesign design) throws IOException {
        Stream<CaseReader> variants = design.levels().stream()
                .filter(factor -> factor.key()
                        .matches("neighbours(\\.left|\\.right)?|(" + ShapeReader.TABLE
                                + "|fatigue)(\\.(measured|history|spectrum)(\\.file)?)?"))
                .flatMap(factor -> IntStream.range(0, factor.size())
                        .mapToObj(factor.value())
                        .flatMap(value -> {
                            try {
                                return Stream.of(with(List.of(factor.key() + "=" + value)));
                            } catch (InvalidInputException e) {
                                // Its runs fail in the same way, and read nothing.
                                return Stream.empty();
                            }
                        }));
        return DataFiles.digest(Stream.concat(Stream.of(this), variants)
                .flatMap(variant -> variant.dataFiles().stream())
                .filter(entry -> entry.isText() || entry.find("file").isPresent())
                .map(files::file)
                .toList());
    }

    /** Says what the welds must endure, or returns nothing if the case asks for no life. */
    public Optional<String> fatigueDemand() {
        return root.find("fatigue").map(FatigueReader::demand);
    }

    public ExperimentDesign design() {
        return new ExperimentDesign(root);
    }

    /** Returns a key's value for a table. A quantity is in mm, MPa and N, and anything else is text. */
    public String converted(String key) {
        Entry entry = root.closestTo(key);
        Units ofKey = new Units(root, key);
        return ofKey.isQuantity(entry) && !key.endsWith("curve")
                ? Numbers.exact(ofKey.anyQuantity(entry))
                : entry.kind == Entry.Kind.VALUE ? entry.text() : entry.toToml();
    }

    /** Reads a length from a command-line option, in this case's units. */
    public double length(String option, String text) {
        return units.length(new Entry(Entry.Kind.VALUE, option, root.place, text));
    }

    public String toToml() {
        return CaseText.of(root);
    }

    public String canonicalText() {
        return CaseText.canonicalText(root);
    }

    public boolean has(String table) {
        return root.find(table).isPresent();
    }

    public InvalidInputException locate(InvalidInputException fault) {
        return fault.place().isEmpty() ? fault.at(root.closestTo(fault.key()).place) : fault;
    }

    /** Does some work on this case, and adds the file and line to any fault. */
    public <T> T located(Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException e) {
            throw locate(e);
        }
    }

    private Optional<Entry> find(String table, String name) {
        return root.find(table).flatMap(entry -> entry.find(name));
    }

    public String title() {
        return root.find("title").map(Entry::text).orElse("");
    }

    /** Returns the panel without any measured or random shape. */
    public Panel panel() {
        return builder().build();
    }

    private Panel.Builder builder() {
        Panel.Builder panel = Panel.builder()
                .length(units.size("length"))
                .depth(units.size("depth"))
                .thickness(units.size("thickness"));
        Material elastic = units.elasticMaterial();
        panel.material(units.yieldStress().map(elastic::withYieldStress).orElse(elastic))
                .edges(edges());
        MemberReader.addTo(panel, root, units);
        new RowReader(root, units).addTo(panel);
        root.find("imperfection")
                .ifPresent(table -> new ShapeReader(root, table).modes().forEach(panel::imperfection));
        return panel;
    }

    private Edges edges() {
        Edges edges = Edges.defaults();
        edges = find("edges", "flanges")
                .map(CaseReader::flangeSupport)
                .map(edges::withFlanges)
                .orElse(edges);
        edges = find("edges", "ends")
                .map(CaseReader::namedSupport)
                .map(edges::withEnds)
                .orElse(edges);
        edges = find("edges", "flanges_in_plane")
                .map(CaseReader::inPlane)
                .map(edges::withFlangesInPlane)
                .orElse(edges);
        return find("edges", "ends_in_plane")
                .map(CaseReader::inPlane)
                .map(edges::withEndsInPlane)
                .orElse(edges);
    }

    private static Support flangeSupport(Entry entry) {
        boolean isWord = entry.isText()
                && WrittenQuantity.parse(entry.text())
                        .filter(measure -> measure.unit().isEmpty())
                        .isEmpty();
        return isWord ? namedSupport(entry) : new Support(entry.number());
    }

    private static Support namedSupport(Entry entry) {
        return entry.word(List.of("clamped", "simple")).equals("clamped") ? Support.CLAMPED : Support.SIMPLE;
    }

    private static InPlane inPlane(Entry entry) {
        return InPlane.valueOf(entry.word(List.of("straight", "free", "fixed")).toUpperCase(Locale.ROOT));
    }

    public Load load() {
        return new LoadReader(root).read(this::panel);
    }

    public Analysis analysis() {
        Map<String, Method> methods = new TreeMap<>();
        Arrays.stream(Method.values()).forEach(method -> methods.put(Names.method(method), method));
        Analysis analysis = Analysis.defaults();
        analysis = find("analysis", "method")
                .map(entry -> methods.get(entry.word(List.copyOf(methods.keySet()))))
                .map(analysis::withMethod)
                .orElse(analysis);
        analysis = find("analysis", "tolerance")
                .map(Entry::number)
                .map(analysis::withTolerance)
                .orElse(analysis);
        analysis = find("analysis", "steps")
                .map(Entry::wholeNumber)
                .map(analysis::withSteps)
                .orElse(analysis);
        Optional<Entry> degree = find("analysis", "degree");
        Optional<Entry> divisions = find("analysis", "divisions");
        if (degree.isPresent() && (divisions.isEmpty() || analysis.method() != Method.FINITE_ELEMENT)) {
            throw degree.get()
                    .fault("applies only to the finite-element method on a fixed mesh; add divisions, or remove it");
        }
        if (divisions.isEmpty()) {
            return analysis;
        }
        List<Entry> counts = divisions.get().list("[4, 8]");
        if (counts.size() != 2) {
            throw divisions.get().fault("must be two numbers, along x and along y, as in [4, 8]");
        }
        analysis = analysis.withDivisions(
                counts.get(0).wholeNumber(), counts.get(1).wholeNumber());
        return degree.map(Entry::wholeNumber).map(analysis::withDegree).orElse(analysis);
    }
}
