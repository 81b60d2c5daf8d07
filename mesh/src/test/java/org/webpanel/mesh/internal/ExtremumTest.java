package org.webpanel.mesh.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** The search must find maxima that are known in closed form. */
class ExtremumTest {
    private static final Grid GRID = new Grid(Grid.evenly(0, 1, 20), Grid.evenly(0, 1, 20));

    @Test
    void findsAnObliqueTroughBetweenThePoints() {
        Extremum found = Extremum.of(
                grid -> grid.map((x, y) ->
                        -2 * Math.exp(-20 * square(x - 0.317 - (y - 0.683)) - 4 * square(y - 0.683))),
                GRID);
        assertThat(found.value()).isCloseTo(-2, within(1e-8));
        assertThat(found.x()).isCloseTo(0.317, within(1e-4));
        assertThat(found.y()).isCloseTo(0.683, within(1e-4));
    }

    @Test
    void prefersTheTrulyHigherCrestToTheBetterSampledOne() {
        Extremum found = Extremum.of(
                grid -> grid.map(
                        (x, y) -> Math.exp(-100 * square(x - 0.2)) + 1.01 * Math.exp(-100 * square(x - 0.825))),
                new Grid(GRID.x(), new double[] {1}));
        assertThat(found.value()).isCloseTo(1.01, within(1e-8));
        assertThat(found.x()).isCloseTo(0.825, within(1e-4));
    }

    @Test
    void staysInsideTheGrid() {
        assertThat(Extremum.of(grid -> grid.map((x, y) -> x - y + 0.5), GRID)).isEqualTo(new Extremum(1.5, 1, 0));
    }

    @Test
    void breaksATieTowardsTheTopLeft() {
        Extremum found =
                Extremum.of(grid -> grid.map((x, y) -> Math.sin(3 * Math.PI * x) * Math.sin(2 * Math.PI * y)), GRID);
        assertThat(found.x()).isCloseTo(1 / 6.0, within(1e-4));
        assertThat(found.y()).isCloseTo(0.75, within(1e-4));
    }

    private static double square(double value) {
        return value * value;
    }
}
