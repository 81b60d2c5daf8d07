package org.webpanel.io.internal.casefile;

import java.util.List;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.shape.RandomShape;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.Panel;

/** This class reads the random part of a panel's shape. */
final class RandomShapeReader {
    private RandomShapeReader() {}

    static Imperfection read(Entry table, Units units, Panel panel, int defaultSeed) {
        List<Integer> modes = table.find("modes")
                .map(list ->
                        list.list("[4, 3]").stream().map(Entry::wholeNumber).toList())
                .orElse(List.of((int) Math.min(40, Math.max(3, Math.ceil(4 * panel.length() / panel.depth()))), 3));
        if (modes.size() != 2 || modes.stream().anyMatch(count -> count < 1 || count > 40)) {
            throw table.closestTo("modes").fault("must be the highest m and n, each from 1 to 40, as in [4, 3]");
        }
        double decay = table.find("decay").map(Entry::number).orElse(2.0);
        if (decay < 0 || decay > 10) {
            throw table.closestTo("decay").fault("must be from 0 to 10, but is " + Numbers.exact(decay));
        }
        if (table.find("height").isPresent() && table.find("rms").isPresent()) {
            throw table.closestTo("rms").fault("cannot stand beside height; give one of the two");
        }
        Entry size = table.find("rms").orElseGet(() -> table.require("height", "height = \"0.004 b\", or give rms"));
        double length = units.length(size);
        if (length < 0) {
            throw size.fault("must be zero or more, but is " + size.describe());
        }
        RandomShape field = new RandomShape(modes.get(0), modes.get(1), decay);
        long seed = table.find("seed").map(Entry::wholeNumber).orElse(defaultSeed);
        return size.read(entry -> table.find("rms").isPresent()
                ? field.withRootMeanSquare(panel, seed, length)
                : field.withHeight(panel, seed, length));
    }
}
