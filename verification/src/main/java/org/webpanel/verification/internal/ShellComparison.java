package org.webpanel.verification.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.webpanel.io.internal.calculix.CalculixDeck;
import org.webpanel.postprocess.State;
import org.webpanel.solver.Edge;
import org.webpanel.study.Case;
import org.webpanel.study.internal.command.Export;

/** This suite exports one reference panel and runs it in CalculiX. */
final class ShellComparison extends VerificationSuite {
    /** These panels cover bending, compression and shear, with free, straight, simple and clamped edges. */
    static final List<String> PANELS = List.of(
            "shear",
            "reference-panel",
            "straight-ends",
            "bending-and-shear",
            "clamped-ends",
            "half-wave",
            "coan-straight");

    /** Shells have shear deformation and finite rotations, and the plate has neither. */
    private static final double TOLERANCE = 0.02;

    /** Real flange plates also warp and bend across their width, and the line members do not. */
    private static final double WITH_FLANGES = 0.03;

    private static final String ONE_SIDED =
            "A bar on one side of the web is a line on its mid-plane for us, and a real plate"
                    + " for the shells. These rows measure that approximation.";

    private final Path program;
    private final String name;
    private final Case job;

    static List<ShellComparison> all(Path program) {
        return Stream.concat(
                        PANELS.stream().map(name -> "panels/" + name), Stream.of("girders/flanges", "girders/flat-bar"))
                .map(name -> new ShellComparison(program, name))
                .toList();
    }

    private ShellComparison(Path program, String name) {
        super("CalculiX: " + name);
        job = Case.parse(resource(name + ".toml"));
        this.program = program;
        this.name = name;
    }

    @Override
    void compareAll() {
        State computed = solve(job).last();
        Export export = Export.of(job.title(), job.panel(), job.load(), Export.usualMesh(job.panel()));
        Calculix.Reading expected = Calculix.readLone(
                Calculix.run(program, export, CalculixDeck.INCREMENTS).results(), job.panel());
        Comparison.Source source = source(export);
        compare(
                source,
                "deflection, mm",
                expected.deflection(),
                computed.deflection().magnitude());
        if (!job.panel().edges().support(Edge.TOP).isSimple()) {
            compare(
                    source,
                    "top weld, MPa",
                    expected.topWeld(),
                    computed.weld(Edge.TOP).peakBending().magnitude());
        }
    }

    static Comparison.Source source(Export export) {
        return new Comparison.Source(
                Comparison.SourceKind.INDEPENDENTLY_COMPUTED,
                "CalculiX, " + export.mesh().alongX() + " x " + export.mesh().alongY() + " S8R");
    }

    private void compare(Comparison.Source source, String what, double expected, double computed) {
        String label = name + ": " + what;
        double tolerance = job.panel().flange(Edge.TOP).isPresent() ? WITH_FLANGES : TOLERANCE;
        checks.add(
                job.panel().stiffeners().isEmpty()
                        ? source.check(label, expected, computed, tolerance)
                        : source.disagreement(label, expected, computed, ONE_SIDED));
    }
}
