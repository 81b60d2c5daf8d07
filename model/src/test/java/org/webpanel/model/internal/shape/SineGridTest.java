package org.webpanel.model.internal.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

/** Linear programmes whose answers are known. */
class SineGridTest {
    /** The largest fundamental of sin x + c sin 3x within a height of 1 is 2 / sqrt 3, at c = 1/6. */
    @Test
    void aThirdHarmonicMakesRoomForMoreOfTheFirst() {
        double[] shape = new SineGrid(3, 1).furthest(new double[] {1, 0, 0});
        assertThat(shape[0]).isCloseTo(2 / Math.sqrt(3), withinPercentage(0.3));
        assertThat(shape[2] / shape[0]).isCloseTo(1 / 6.0, within(0.03));
    }
}
