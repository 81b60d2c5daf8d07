package org.webpanel.model.internal.member;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Neighbour;
import org.webpanel.solver.Panel;

/**
 * The panels of a model from left to right. A lone panel is a row of one.
 *
 * @param own the index of the panel that is analysed, whose left end is x = 0
 */
public record PanelRow(List<Bay> bays, int own) {
    /**
     * One panel of the row.
     *
     * @param start the x of its left end, in mm
     * @param alone its sizes, members and shape, as a lone panel
     */
    public record Bay(double start, Panel alone) {
        public double end() {
            return start + alone.length();
        }
    }

    public static PanelRow of(Panel panel) {
        if (panel.transverse().isEmpty()) {
            return new PanelRow(List.of(new Bay(0, panel)), 0);
        }
        Panel alone = panel.toBuilder().clearTransverse().build();
        List<Bay> bays = new ArrayList<>(List.of(new Bay(0, alone)));
        for (Neighbour left : panel.neighbours(Edge.LEFT)) {
            bays.add(0, new Bay(bays.get(0).start - left.length(), shaped(alone, left)));
        }
        for (Neighbour right : panel.neighbours(Edge.RIGHT)) {
            bays.add(new Bay(bays.get(bays.size() - 1).end(), shaped(alone, right)));
        }
        return new PanelRow(List.copyOf(bays), panel.neighbours(Edge.LEFT).size());
    }

    private static Panel shaped(Panel section, Neighbour neighbour) {
        Panel.Builder builder = section.toBuilder().length(neighbour.length()).clearImperfections();
        neighbour.imperfections().forEach(builder::imperfection);
        return builder.build();
    }

    /** Returns the x of every panel's left end, and then that of the last one's right end, in mm. */
    public double[] stations() {
        return DoubleStream.concat(bays.stream().mapToDouble(Bay::start), DoubleStream.of(end()))
                .toArray();
    }

    public double start() {
        return bays.get(0).start();
    }

    public double end() {
        return bays.get(bays.size() - 1).end();
    }
}
