package org.webpanel.report.internal.text;

import static org.webpanel.model.internal.Numbers.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.member.MemberRatios;
import org.webpanel.model.internal.text.Names;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Edges;
import org.webpanel.solver.Flange;
import org.webpanel.solver.Neighbour;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Stiffener;
import org.webpanel.solver.Support;
import org.webpanel.solver.TransverseStiffener;
import org.webpanel.solver.internal.plate.ResidualStress;

/** These lines describe a panel's edges, members and residual stress in words. */
final class GirderLines {
    private static final int LISTED = 3;

    private GirderLines() {}

    static List<Descriptions.Line> of(Panel panel) {
        List<Descriptions.Line> lines = new ArrayList<>();
        if (Names.platedEdges(panel).isEmpty()) {
            lines.add(new Descriptions.Line("Flanges", edge(panel.edges(), Edge.TOP)));
        } else {
            for (Edge edge : List.of(Edge.TOP, Edge.BOTTOM)) {
                lines.add(new Descriptions.Line(
                        Names.capitalised(Names.key(edge)) + " flange",
                        panel.flange(edge).map(GirderLines::plate).orElse("no plate") + "; "
                                + edge(panel.edges(), edge)));
            }
        }
        panel.transverse()
                .ifPresentOrElse(
                        bar -> lines.addAll(row(panel, bar)),
                        () -> lines.add(new Descriptions.Line("Ends", edge(panel.edges(), Edge.LEFT))));
        for (int k = 0; k < panel.stiffeners().size(); k++) {
            lines.add(new Descriptions.Line(
                    "Stiffener " + (k + 1), stiffener(panel.stiffeners().get(k), panel)));
        }
        if (panel.residualCompression() > 0) {
            lines.add(new Descriptions.Line(
                    "Residual",
                    brief(panel.residualCompression()) + " MPa compression, between tension blocks "
                            + Numbers.rounded(ResidualStress.of(panel).block() * panel.depth(), 3) + " mm deep"));
        }
        return lines;
    }

    private static List<Descriptions.Line> row(Panel panel, TransverseStiffener bar) {
        return List.of(
                new Descriptions.Line(
                        "Transverse",
                        Names.size(bar.width()) + " x " + Names.size(bar.thickness()) + " mm on "
                                + (bar.sides() == 1 ? "the +z face" : "both faces") + "; the row's ends are "
                                + Names.words(panel.edges().inPlane(Edge.LEFT)) + " in plane"),
                new Descriptions.Line("To the left", neighbours(panel.neighbours(Edge.LEFT))),
                new Descriptions.Line("To the right", neighbours(panel.neighbours(Edge.RIGHT))));
    }

    private static String neighbours(List<Neighbour> neighbours) {
        if (neighbours.isEmpty()) {
            return "the girder's end";
        }
        int more = neighbours.size() - LISTED;
        return neighbours.stream()
                        .limit(LISTED)
                        .map(next -> (next.imperfections().isEmpty() ? "a flat" : "a shaped") + " panel of "
                                + Names.size(next.length()) + " mm")
                        .collect(Collectors.joining(", "))
                + (more > 0 ? ", and " + more + " more" : "");
    }

    private static String plate(Flange flange) {
        return Names.size(flange.width()) + " x " + Names.size(flange.thickness()) + " mm"
                + (flange.yieldStress().isPresent()
                        ? ", yield = " + brief(flange.yieldStress().getAsDouble()) + " MPa"
                        : "");
    }

    private static String stiffener(Stiffener stiffener, Panel panel) {
        MemberRatios member = MemberRatios.of(stiffener, panel);
        String size = stiffener instanceof Stiffener.Flat flat
                ? brief(flat.width()) + " x " + brief(flat.thickness()) + " mm on "
                        + (flat.sides() == 1 ? "one side " : "both sides ")
                : "";
        return size + "at y = " + brief(stiffener.y()) + " mm; gamma = " + brief(member.gamma()) + ", delta = "
                + brief(member.delta()) + ", chi = " + brief(member.chi());
    }

    private static String edge(Edges edges, Edge edge) {
        Support support = edges.support(edge);
        String rotation = support.isClamped()
                ? "clamped"
                : support.isSimple() ? "simply supported" : "restrained, chi = " + brief(support.chi());
        return rotation + "; " + Names.words(edges.inPlane(edge)) + " in plane";
    }
}
