package org.webpanel.io.internal.casefile;

import java.util.List;
import java.util.stream.Stream;
import org.webpanel.model.internal.text.Names;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Flange;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Stiffener;

/** This class reads a case's flange plates, stiffeners and residual stress. */
final class MemberReader {
    private static final String FLANGE = "width = 400 and thickness = 20";
    private static final String STIFFENER = "gamma = 30, or width = 120 with thickness = 10";

    private MemberReader() {}

    static void addTo(Panel.Builder panel, Entry root, Units units) {
        for (Edge edge : List.of(Edge.TOP, Edge.BOTTOM)) {
            root.find("flange")
                    .flatMap(table -> table.find(Names.key(edge)))
                    .ifPresent(entry -> panel.flange(edge, entry.read(plate -> flange(plate, units))));
        }
        for (Entry entry :
                root.find("stiffener").map(list -> list.list("[[stiffener]]")).orElse(List.of())) {
            panel.stiffener(entry.read(bar -> stiffener(bar, units)));
        }
        root.find("residual")
                .ifPresent(entry ->
                        panel.residualCompression(units.stress(entry.require("compression", "compression = 15"))));
    }

    private static Flange flange(Entry entry, Units units) {
        Flange flange = Flange.of(
                units.length(entry.require("width", FLANGE)), units.length(entry.require("thickness", FLANGE)));
        return entry.find("yield")
                .map(units::stress)
                .map(flange::withYieldStress)
                .orElse(flange);
    }

    private static Stiffener stiffener(Entry entry, Units units) {
        double y = units.length(entry.require("y", "y = \"0.8 b\""));
        if (Stream.of("width", "thickness", "sides").noneMatch(entry.members::containsKey)) {
            return new Stiffener.Ratios(
                    y,
                    entry.require("gamma", STIFFENER).number(),
                    entry.find("delta").map(Entry::number).orElse(0.0),
                    entry.find("chi").map(Entry::number).orElse(0.0));
        }
        Stream.of("gamma", "delta", "chi")
                .flatMap(name -> entry.find(name).stream())
                .findFirst()
                .ifPresent(ratio -> {
                    throw ratio.fault("cannot stand beside the stiffener's size; give gamma,"
                            + " delta and chi, or width, thickness and sides");
                });
        return new Stiffener.Flat(
                y,
                units.length(entry.require("width", STIFFENER)),
                units.length(entry.require("thickness", STIFFENER)),
                entry.find("sides").map(Entry::wholeNumber).orElse(1));
    }
}
