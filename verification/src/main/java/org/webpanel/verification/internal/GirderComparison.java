package org.webpanel.verification.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.webpanel.postprocess.Peak;
import org.webpanel.postprocess.Result;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Flange;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Stiffener;
import org.webpanel.solver.TransverseStiffener;
import org.webpanel.solver.WeldLine;
import org.webpanel.study.Case;
import org.webpanel.study.internal.command.Export;

/** One random bridge girder is solved both by webpanel, with line members, and by CalculiX, with shells throughout. */
public final class GirderComparison {
    /** Newton's method in CalculiX usually converges if an increment is at most this share of the buckling load. */
    private static final double INCREMENT = 0.8;

    private final int number;
    private final Result ours;
    private final ShellPeaks shells;

    /** Plates have a local stress where three of them meet. These peaks keep one stiffener's width away from there. */
    private final ShellPeaks clearOfCorners;

    GirderComparison(int number, Result ours, ShellPeaks shells, ShellPeaks clearOfCorners) {
        this.number = number;
        this.ours = ours;
        this.shells = shells;
        this.clearOfCorners = clearOfCorners;
    }

    /**
     * Compares a girder, and leaves its case, its deck and the results in a subfolder. CalculiX does not run again if
     * that subfolder has its results.
     *
     * @throws IllegalStateException if the shells cannot follow the girder's load path
     */
    public static GirderComparison run(Path program, Path folder, long seed, int number, int overDepth)
            throws IOException {
        Path own = Files.createDirectories(folder.resolve("girder-" + seed + "-" + number));
        String text = BridgeGirders.get(seed, number);
        Files.writeString(own.resolve("case.toml"), text);
        Case job = Case.parse(text);
        Export export = Export.of(job.title(), job.panel(), job.load(), Export.girderMesh(job.panel(), overDepth));
        if (!export.warnings().isEmpty()) {
            throw new IllegalStateException(export.warnings().get(0));
        }
        int increments = (int) Math.ceil(
                1 / (INCREMENT * export.result().bucklingModes().get(0).factor()));
        FrdFile results = Calculix.runIn(own, program, export, increments).results();
        GirderComparison comparison = new GirderComparison(
                number,
                export.result(),
                ShellPeaks.read(results, job.panel()),
                ShellPeaks.read(
                        results,
                        job.panel(),
                        job.panel().transverse().orElseThrow().width()));
        Files.writeString(own.resolve("peaks.csv"), comparison.peaks());
        return comparison;
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    private String peaks() {
        StringBuilder csv = new StringBuilder("quantity,shells,shells_x,shells_y,ours,ours_x,ours_y\n");
        csv.append(format(
                "deflection,%.4f,,,%.4f,,\n",
                shells.deflection(), ours.last().deflection().value()));
        shells.welds().forEach((line, peak) -> {
            Peak own = ours.last().weld(line).peakBending();
            csv.append(format(
                    "%s,%.2f,%.0f,%.0f,%.2f,%.0f,%.0f\n",
                    line.name(), peak.value(), peak.x(), peak.y(), own.value(), own.x(), own.y()));
        });
        return csv.toString();
    }

    private double deflectionExcess() {
        return ours.last().deflection().magnitude() / Math.abs(shells.deflection()) - 1;
    }

    private double worstExcess(ShellPeaks peaks, List<WeldLine> lines) {
        return Collections.max(
                lines.stream().map(line -> peaks.excess(ours, line)).toList(), Comparator.comparingDouble(Math::abs));
    }

    /** The deflection and every weld, with its corners, must agree within the tolerance of the reference girders. */
    public boolean agrees() {
        return agreesWith(shells);
    }

    private boolean agreesWith(ShellPeaks peaks) {
        double stress = worstExcess(peaks, ours.panel().welds());
        return Math.max(Math.abs(deflectionExcess()), Math.abs(stress)) <= ReferenceRows.TOLERANCE;
    }

    /** Returns two Markdown tables, one of the girders and one of the differences. */
    public static String tables(List<GirderComparison> girders) {
        List<List<String>> sizes = new ArrayList<>(List.of(List.of(
                "No.", "Web a x b x t", "Top flange", "Bottom flange", "Transverse", "Longitudinal", "Sigma", "Tau")));
        List<List<String>> differences = new ArrayList<>(List.of(List.of(
                "No.",
                "Largest, MPa",
                "At",
                "Deflection",
                "Top",
                "Bottom",
                "Left",
                "Right",
                "Longitudinal",
                "With corners",
                "Agrees")));
        for (GirderComparison girder : girders) {
            sizes.add(girder.sizes());
            differences.add(girder.differences());
        }
        return VerificationReport.aligned(sizes) + "\n" + VerificationReport.aligned(differences);
    }

    private List<String> sizes() {
        Panel panel = ours.panel();
        boolean isEnd = panel.neighbours(Edge.LEFT).isEmpty()
                || panel.neighbours(Edge.RIGHT).isEmpty();
        TransverseStiffener transverse = panel.transverse().orElseThrow();
        return List.of(
                number + (isEnd ? ", end" : ""),
                format("%.0f x %.0f x %.0f", panel.length(), panel.depth(), panel.thickness()),
                size(panel.flange(Edge.TOP).orElseThrow()),
                size(panel.flange(Edge.BOTTOM).orElseThrow()),
                bars(transverse.width(), transverse.thickness(), transverse.sides()),
                panel.stiffeners().stream()
                        .map(Stiffener.Flat.class::cast)
                        .map(bar -> bars(bar.width(), bar.thickness(), bar.sides()))
                        .collect(Collectors.joining(", ")),
                format("%.0f", ours.load().sigma()),
                format("%.0f", ours.load().tau()));
    }

    private static String size(Flange flange) {
        return format("%.0f x %.0f", flange.width(), flange.thickness());
    }

    private static String bars(double width, double thickness, int sides) {
        return format("%.0f x %.0f%s", width, thickness, sides == 2 ? " pair" : "");
    }

    private List<String> differences() {
        List<WeldLine> welds = ours.panel().welds();
        WeldLine largest = Collections.max(
                welds, Comparator.comparingDouble(line -> shells.weld(line).magnitude()));
        List<WeldLine> longitudinal =
                welds.stream().filter(line -> line.stiffener() > 0).toList();
        List<String> row = new ArrayList<>(List.of(
                String.valueOf(number),
                format("%.0f", shells.largestStress()),
                largest.stiffener() > 0 ? "longitudinal" : largest.name(),
                percent(deflectionExcess())));
        for (Edge edge : List.of(Edge.TOP, Edge.BOTTOM, Edge.LEFT, Edge.RIGHT)) {
            row.add(percent(clearOfCorners.excess(ours, WeldLine.of(edge))));
        }
        row.add(longitudinal.isEmpty() ? "" : percent(worstExcess(clearOfCorners, longitudinal)));
        row.add(percent(worstExcess(shells, welds)));
        row.add(agrees() ? "yes" : agreesWith(clearOfCorners) ? "not at a corner" : "no");
        return row;
    }

    private static String percent(double fraction) {
        return format("%+.1f%%", Math.rint(1000 * fraction) / 10 + 0.0);
    }
}
