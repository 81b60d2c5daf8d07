package org.webpanel.mesh.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;

/** Interpolation between nodes must reproduce polynomials of its own degree. */
class NodalGridTest {
    private static final Grid POINTS = new Grid(new double[] {0, 0.13, 1.5, 1.97}, new double[] {0.02, 0.5, 1});

    @Test
    void aSmoothGridReproducesABiquadratic() {
        NodalGrid grid = new NodalGrid(2, 5, 1, 3, true);
        DoubleBinaryOperator function = (x, y) -> (x * x - x + 2) * (3 * y * y + y);
        assertThat(grid.through(grid.nodes().map(function)).on(POINTS))
                .containsExactly(POINTS.map(function), within(1e-12));
    }

    @Test
    void aJumpIsAveragedAtItsNode() {
        NodalGrid grid = new NodalGrid(2, 2, 1, 1, false);
        double[] averaged = grid.averaged(grid.cellCorners().map((x, y) -> y + (x > 1 ? 4 : 0)));
        assertThat(averaged).containsExactly(new double[] {0, 2, 4, 1, 3, 5}, within(1e-8));
    }
}
