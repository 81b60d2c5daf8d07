package org.webpanel.study;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.internal.export.CalculixDeck;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.study.internal.ResultFolder;

/** A case as an input deck for CalculiX, an independent program in which to check webpanel's numbers. */
public final class Export {
    private static final int ACROSS = 32;

    private final String deck;
    private final Analysis.Divisions mesh;
    private final Result result;

    private Export(Case job, int alongX, int alongY) {
        mesh = new Analysis.Divisions(alongX, alongY);
        try {
            CalculixDeck.requireWritable(job.panel());
        } catch (InvalidInputException e) {
            throw job.locate(e);
        }
        // The deck is of the panel, whatever method the case names, so it quotes the converged solution.
        result = job.withoutFatigue().withAnalysis(Analysis.defaults()).run();
        deck = CalculixDeck.of(result, alongX, alongY);
    }

    /**
     * On a mesh of 32 shells over the depth, and as many to each depth of length, but from 24 to 200.
     *
     * @throws InvalidInputException for a case that shells alone cannot model
     */
    public static Export toCalculix(Case job) {
        long alongX = Math.round(ACROSS * job.panel().length() / job.panel().depth());
        return new Export(job, (int) Math.max(24, Math.min(200, alongX)), ACROSS);
    }

    /** On a mesh of so many shells each way, at most 200. */
    public static Export toCalculix(Case job, int alongX, int alongY) {
        return new Export(job, alongX, alongY);
    }

    public String deck() {
        return deck;
    }

    public Analysis.Divisions mesh() {
        return mesh;
    }

    /** webpanel's own solution of the same panel, at the default settings. */
    public Result result() {
        return result;
    }

    /** Why CalculiX may not reach the same state. */
    public List<String> warnings() {
        return CalculixDeck.warnings(result);
    }

    /** Writes {@code panel.inp}, whole or not at all, and returns its path. */
    public Path save(Path folder) throws IOException {
        ResultFolder.add(folder, Map.of("panel.inp", deck.getBytes(StandardCharsets.US_ASCII)));
        return folder.resolve("panel.inp");
    }
}
