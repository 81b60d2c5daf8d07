package org.webpanel.girder.internal.highway;

import org.webpanel.girder.internal.sheet.Input;

/**
 * A concrete deck that acts with the girder, and the loads of each stage: section 11. The source does not define the
 * forces of creep, shrinkage and temperature, nor keep its limit stresses, so those are inputs.
 *
 * @param steelResistance the ultimate moment before the deck acts
 * @param concreteStrength at 28 days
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
    /**
     * The slab's effective part.
     *
     * @param haunch the gap between the top flange and the slab, which carries nothing
     */
    public record Deck(double width, double thickness, double haunch) {}

    /** Unfactored and sagging: on the steel alone, and then the dead and the live load, with impact, on both. */
    public record Moments(Input<Double> steel, Input<Double> dead, Input<Double> live) {}

    /** A stress from restraint, and the limit on the sum of stresses once it is included. */
    public record Effect(Input<Fibres> stress, Input<Fibres> limit) {}

    /** A stress at the top of the slab, and at the outer face of each flange. Compression is positive. */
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
