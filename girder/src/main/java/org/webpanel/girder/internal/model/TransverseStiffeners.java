package org.webpanel.girder.internal.model;

import org.webpanel.girder.internal.sheet.Input;

/**
 * These intermediate stiffeners stand between two rigid ones, such as those at cross frames.
 *
 * @param torsion the St Venant constant of each stiffener
 */
public record TransverseStiffeners(Input<Integer> count, Input<Double> inertia, double torsion) {
    /** A total panel needs both their number and their second moment of area. */
    public boolean areGiven() {
        return count.isGiven() && inertia.isGiven();
    }
}
