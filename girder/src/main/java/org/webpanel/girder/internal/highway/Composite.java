package org.webpanel.girder.internal.highway;

import org.webpanel.girder.internal.sheet.Input;

/**
 * In section 11 a concrete deck acts with the girder. The source does not define the forces of creep, shrinkage and
 * temperature, nor keep its limit stresses, so those are inputs.
 *
 * @param steelResistance the ultimate moment before the deck acts
 * @param concreteStrength the strength at 28 days
 */
public record Composite(
        Deck deck,
        Moments moments,
        double safetyFactor,
        Input<Double> steelResistance,
        Input<Double> concreteStrength,
        Effect creep,
        Effect shrinkage,
        Effect temperature,
        Fibres prestress,
        Input<Fibres> limit) {
    /** The deck is the slab's effective part. The haunch between it and the top flange carries nothing. */
    public record Deck(double width, double thickness, double haunch) {}

    /** The moments are unfactored and sagging. The steel alone carries the first, and the live one includes impact. */
    public record Moments(Input<Double> steel, Input<Double> dead, Input<Double> live) {}

    /** An effect adds a stress from restraint, and has its own limit on the sum of stresses. */
    public record Effect(Input<Fibres> stress, Input<Fibres> limit) {}

    /** The fibres are the top of the slab and the outer face of each flange. Compression is positive. */
    public record Fibres(double slab, double top, double bottom) {
        public static final Fibres ZERO = new Fibres(0, 0, 0);

        Fibres plus(double factor, Fibres other) {
            return new Fibres(slab + factor * other.slab, top + factor * other.top, bottom + factor * other.bottom);
        }

        double[] toArray() {
            return new double[] {slab, top, bottom};
        }
    }
}
