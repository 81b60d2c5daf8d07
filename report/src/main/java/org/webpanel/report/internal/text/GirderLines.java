package org.webpanel.report.internal.text;

import static org.webpanel.model.internal.Numbers.brief;

import java.util.ArrayList;
import java.util.List;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.member.MemberRatios;
import org.webpanel.model.internal.text.Names;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Edges;
import org.webpanel.solver.Flange;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Stiffener;
import org.webpanel.solver.Support;
import org.webpanel.solver.internal.plate.ResidualStress;

/** These lines describe a panel's edges, members and residual stress in words. */
final class GirderLines {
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
        lines.add(new Descriptions.Line("Ends", edge(panel.edges(), Edge.LEFT)));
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
