package org.webpanel.girder.internal.model;

import java.util.Optional;
import org.webpanel.girder.internal.sheet.Input;

/** The forces on a section. A positive moment compresses the top flange. */
public record Forces(Input<Double> signedMoment, Input<Double> signedShear) {
    public Input<Double> moment() {
        return signedMoment.map(Math::abs);
    }

    public Input<Double> shear() {
        return signedShear.map(Math::abs);
    }

    /** The moment, if it is there to say which flange is in compression. */
    Optional<Double> bending() {
        return signedMoment.given().filter(moment -> moment != 0);
    }
}
