package org.webpanel.girder.internal.model;

import java.util.Optional;
import org.webpanel.girder.internal.sheet.Input;

/** A positive moment compresses the top flange. */
public record Forces(Input<Double> signedMoment, Input<Double> signedShear) {
    public Input<Double> moment() {
        return signedMoment.map(Math::abs);
    }

    public Input<Double> shear() {
        return signedShear.map(Math::abs);
    }

    /** A moment says which flange is in compression only if it is given and is not zero. */
    Optional<Double> bending() {
        return signedMoment.given().filter(moment -> moment != 0);
    }
}
