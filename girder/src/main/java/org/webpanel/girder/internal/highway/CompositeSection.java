package org.webpanel.girder.internal.highway;

import org.webpanel.girder.internal.highway.Composite.Fibres;
import org.webpanel.girder.internal.model.ISection;

/** The deck is transformed to an equivalent area of steel. Depths run down from the top of the web. */
record CompositeSection(ISection steel, Composite.Deck deck) {
    /** The modular ratio n has this value for loads of short duration. */
    private static final double MODULAR_RATIO = 7;

    private double deckArea() {
        return deck.width() * deck.thickness() / MODULAR_RATIO;
    }

    private double deckUnderside() {
        return -steel.top().thickness() - deck.haunch();
    }

    private double deckCentre() {
        return deckUnderside() - deck.thickness() / 2;
    }

    double neutralAxis() {
        return (steel.area() * steel.neutralAxis() + deckArea() * deckCentre()) / (steel.area() + deckArea());
    }

    boolean isDeckCompressed() {
        return neutralAxis() >= deckUnderside();
    }

    /** The source calls this second moment of area Iv. */
    double inertia() {
        double arm = steel.neutralAxis() - deckCentre();
        return steel.inertia()
                + deckArea()
                        * (deck.thickness() * deck.thickness() / 12
                                + steel.area() / (steel.area() + deckArea()) * arm * arm);
    }

    /** These stresses come from a moment that the steel carries before the deck has set. */
    Fibres lockedIn(double moment) {
        return new Fibres(0, steel.topStress(moment), steel.bottomStress(moment));
    }

    Fibres stresses(double moment) {
        double gradient = moment / inertia();
        return new Fibres(
                gradient * (neutralAxis() - deckUnderside() + deck.thickness()) / MODULAR_RATIO,
                gradient * (neutralAxis() + steel.top().thickness()),
                gradient * (neutralAxis() - steel.web().depth() - steel.bottom().thickness()));
    }
}
