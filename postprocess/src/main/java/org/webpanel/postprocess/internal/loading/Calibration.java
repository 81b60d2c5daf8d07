package org.webpanel.postprocess.internal.loading;

import java.util.List;
import java.util.OptionalDouble;

/**
 * Turns the readings of a history or a spectrum into the load: sigma = permanent + scale * reading.
 *
 * @param scale is negative if the readings have tension positive
 * @param permanent is empty if the case does not say what stood before the gauge was zeroed
 * @param strain tells whether the file held strains, which its reader has multiplied by E
 * @param warnings say what was assumed in reading the file
 */
public record Calibration(double scale, OptionalDouble permanent, boolean strain, List<String> warnings) {
    /** Takes the readings as they are. */
    public static final Calibration IDENTITY = new Calibration(1, OptionalDouble.empty(), false, List.of());

    public double offset() {
        return permanent.orElse(0);
    }

    public double stress(double reading) {
        return offset() + scale * reading;
    }

    Calibration withPermanent(double stress) {
        return new Calibration(scale, OptionalDouble.of(stress), strain, warnings);
    }

    Calibration times(double factor) {
        return new Calibration(
                factor * scale,
                permanent.isPresent() ? OptionalDouble.of(factor * offset()) : permanent,
                strain,
                warnings);
    }
}
