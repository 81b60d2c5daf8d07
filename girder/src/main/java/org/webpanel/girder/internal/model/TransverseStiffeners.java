package org.webpanel.girder.internal.model;

import org.webpanel.girder.internal.sheet.Input;

/**
 * The intermediate stiffeners between two rigid ones, such as those at cross frames.
 *
 * @param torsion the St Venant constant of each
 */
public record TransverseStiffeners(Input<Integer> count, Input<Double> inertia, double torsion) {
    /** Whether they define a total panel. */
    public boolean areGiven() {
        return count.isGiven() && inertia.isGiven();
    }
}
