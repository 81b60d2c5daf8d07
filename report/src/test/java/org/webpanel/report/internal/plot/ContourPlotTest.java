package org.webpanel.report.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.webpanel.analysis.internal.run.Job;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.postprocess.Result;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;

class ContourPlotTest {
    @Test
    void isolinesEncloseARingAndATrough() {
        double[] axis = Grid.evenly(-2, 2, 80);
        double[][] ring = Arrays.stream(axis)
                .mapToObj(y -> Arrays.stream(axis)
                        .map(x -> 1 - 2 * Math.abs(Math.hypot(x, y) - 1))
                        .toArray())
                .toArray(double[][]::new);
        Path2D region = Isolines.beyond(axis, axis, ring, 0.5);
        for (double angle = 0; angle < 6.3; angle += 0.37) {
            for (double radius : new double[] {0, 0.74, 0.76, 1.24, 1.26}) {
                assertThat(region.contains(radius * Math.cos(angle), radius * Math.sin(angle)))
                        .isEqualTo(radius > 0.75 && radius < 1.25);
            }
        }
        double[] three = {0, 1, 2};
        double[][] pit = {{0, 0, 0}, {0, -4, 0}, {0, 0, 0}};
        assertThat(Isolines.beyond(three, three, pit, -1).getBounds2D())
                .isEqualTo(new Rectangle2D.Double(0.25, 0.25, 1.5, 1.5));
        assertThat(Isolines.beyond(three, three, pit, 1).getCurrentPoint()).isNull();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.3, 1, 1.7, 6, 20})
    void thePanelIsDrawnAtItsTrueAspect(double aspect) {
        Panel panel = Panel.builder()
                .length(1000 * aspect)
                .depth(1000)
                .thickness(2)
                .imperfection(new Imperfection.Sine(1, 1, 2))
                .build();
        Load none = Load.bending(0);
        Result result = Job.of(panel, none).run();
        Rectangle2D area = Objects.requireNonNull(ResultFigures.of(result).get("initial-deflection"))
                .dataArea();
        // The canvas is a whole number of points.
        assertThat(Math.abs(area.getWidth() - aspect * area.getHeight())).isLessThanOrEqualTo(1 + aspect);
        assertThat(Math.max(area.getWidth(), area.getHeight())).isGreaterThan(300);
    }
}
