package org.webpanel.verification.internal;

import java.nio.file.Path;
import java.util.List;
import org.webpanel.postprocess.State;
import org.webpanel.solver.Edge;
import org.webpanel.study.Case;
import org.webpanel.study.Export;

/** One reference panel, exported and run in CalculiX. */
final class ShellComparison extends Topic {
    /** Between them: bending, compression and shear; free and straight edges; simple and clamped ones. */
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

    private final Path program;
    private final String name;

    ShellComparison(Path program, String name) {
        super("CalculiX: " + name);
        this.program = program;
        this.name = name;
    }

    @Override
    void study() {
        Case job = ReferenceCases.read("panels", name);
        State ours = solve(job).last();
        Export export = Export.toCalculix(job);
        Calculix.Reading theirs = Calculix.run(program, export);
        Check.Source source = new Check.Source(
                Check.Kind.INDEPENDENTLY_COMPUTED,
                "CalculiX, " + export.mesh().alongX() + " x " + export.mesh().alongY() + " S8R");
        checks.add(source.check(
                "panels/" + name + ": deflection, mm",
                theirs.deflection(),
                ours.deflection().magnitude(),
                TOLERANCE));
        if (!job.panel().edges().support(Edge.TOP).isSimple()) {
            checks.add(source.check(
                    "panels/" + name + ": top weld, MPa",
                    theirs.topWeld(),
                    ours.weld(Edge.TOP).peakBending().magnitude(),
                    TOLERANCE));
        }
    }
}
