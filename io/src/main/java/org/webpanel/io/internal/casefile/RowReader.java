package org.webpanel.io.internal.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.webpanel.model.internal.member.PanelRow;
import org.webpanel.model.internal.text.Names;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Neighbour;
import org.webpanel.solver.Panel;
import org.webpanel.solver.TransverseStiffener;

/** Reads {@code [transverse]} and {@code [neighbours]}, which make a panel part of a girder. */
final class RowReader {
    private static final String BAR = "width = 120 and thickness = 10";
    private static final List<Edge> SIDES = List.of(Edge.LEFT, Edge.RIGHT);

    private final Entry root;
    private final Units units;

    RowReader(Entry root, Units units) {
        this.root = root;
        this.units = units;
    }

    /** Adds the stiffeners, and the neighbours without any measured or random shape. */
    void addTo(Panel.Builder panel) {
        root.find("transverse").ifPresent(table -> {
            root.find("edges").flatMap(edges -> edges.find("ends")).ifPresent(ends -> {
                throw ends.fault("contradicts [transverse], whose stiffeners and neighbours hold the ends; remove it");
            });
            panel.transverse(new TransverseStiffener(
                    units.length(table.require("width", BAR)),
                    units.length(table.require("thickness", BAR)),
                    table.find("sides").map(Entry::wholeNumber).orElse(1)));
        });
        for (Edge side : SIDES) {
            tables(side)
                    .ifPresent(tables -> panel.neighbours(
                            side,
                            tables.stream()
                                    .map(table -> table.read(this::neighbour))
                                    .toList()));
        }
    }

    private Optional<List<Entry>> tables(Edge side) {
        return root.find("neighbours")
                .flatMap(table -> table.find(Names.key(side)))
                .map(list -> list.list("[{ length = 1500 }], or [] at the girder's end"));
    }

    private Neighbour neighbour(Entry table) {
        return new Neighbour(units.lengthOfNeighbour(table), new ShapeReader(root, table).modes());
    }

    /**
     * Gives the neighbours their whole shapes, and returns the warnings about their surveys.
     *
     * @param checked the girder as {@link #addTo} left it, whose sizes are known to be valid
     */
    List<String> addShapesTo(Panel.Builder panel, Panel checked, DataFiles files) {
        List<String> warnings = new ArrayList<>();
        PanelRow row = PanelRow.of(checked);
        for (Edge side : SIDES) {
            tables(side).ifPresent(tables -> {
                List<Neighbour> neighbours = new ArrayList<>();
                for (Entry table : tables) {
                    int number = neighbours.size() + 1;
                    Panel alone = alone(row, side, number);
                    // Each panel has its own default seed, or all the random shapes would be the same.
                    ShapeReader.Shape shape =
                            new ShapeReader(root, table).read(alone, files, 2 * number + (side == Edge.LEFT ? 0 : 1));
                    shape.survey().stream()
                            .flatMap(survey -> survey.warnings().stream())
                            .forEach(warning -> warnings.add(table.keyOf("measured") + ": " + warning));
                    neighbours.add(new Neighbour(alone.length(), shape.parts()));
                }
                panel.neighbours(side, neighbours);
            });
        }
        return warnings;
    }

    private static Panel alone(PanelRow row, Edge side, int number) {
        return row.bays()
                .get(row.own() + (side == Edge.LEFT ? -number : number))
                .alone();
    }

    /** Returns the settings that replace each surveyed neighbour's shape by the modes that it has in this girder. */
    List<String> surveysAsModes(Panel panel) {
        List<String> settings = new ArrayList<>();
        PanelRow row = PanelRow.of(panel);
        for (Edge side : SIDES) {
            List<Entry> tables = tables(side).orElse(List.of());
            for (int k = 0; k < tables.size(); k++) {
                Entry table = tables.get(k);
                if (table.find("measured").isPresent()) {
                    String length = table.find("length")
                            .map(entry -> "length = " + entry.toToml() + ", ")
                            .orElse("");
                    settings.add(table.key + "={ " + length + ShapeReader.toToml(alone(row, side, k + 1)) + " }");
                }
            }
        }
        return settings;
    }
}
