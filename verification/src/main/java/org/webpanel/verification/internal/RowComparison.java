package org.webpanel.verification.internal;

import java.nio.file.Path;
import org.webpanel.study.Case;
import org.webpanel.study.internal.command.Export;

/** This suite exports one small girder and runs it in CalculiX. */
final class RowComparison extends VerificationSuite {
    private static final String NAME = "rows/end-panel";

    /** The mesh is coarse, to keep the run short. */
    private static final int OVER_DEPTH = 14;

    private static final int INCREMENTS = 2;

    private final Path program;

    RowComparison(Path program) {
        super("CalculiX: " + NAME);
        this.program = program;
    }

    @Override
    void compareAll() {
        Case job = Case.parse(resource(NAME + ".toml"));
        Export export = Export.of(job.title(), job.panel(), job.load(), Export.girderMesh(job.panel(), OVER_DEPTH));
        FrdFile results = Calculix.run(program, export, INCREMENTS).results();
        checks.addAll(ReferenceRows.compare(
                NAME,
                ShellComparison.source(export),
                ShellPeaks.read(results, job.panel()),
                solve(job).last()));
    }
}
