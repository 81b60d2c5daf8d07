package org.webpanel.model.internal.survey;

import java.util.List;
import java.util.Optional;

/**
 * The readings of a measured shape, their fit, and what is doubtful about them.
 *
 * @param readings all that were fitted, or a random sample of them for a dense scan
 * @param scan how the readings were picked out of a scan, if they were
 */
public record Survey(Readings readings, SurveyFit fit, Gap gap, List<String> warnings, Optional<Scan> scan) {
    /** Returns the number of points that were fitted. */
    public int points() {
        return scan.map(found -> found.count(Scan.Kind.KEPT)).orElse(readings.size());
    }
}
