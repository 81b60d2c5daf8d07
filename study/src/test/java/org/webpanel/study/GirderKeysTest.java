package org.webpanel.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Edges;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Support;

/** These tests cover the keys of flanges, stiffeners, residual stress and fatigue. */
class GirderKeysTest {
    private static final String CASE = """
            [panel]
            length = 1500
            depth = 1500
            thickness = 6
            [load]
            sigma = 100
            """;

    /** By equation 17, G w t³ / 3 over b D is 2 (1 - nu) w t³ / (b tw³). */
    @Test
    void aFlangePlateGivesItsOwnChiUnlessTheEdgeIsChosen() {
        String flange = "flange.top={width=400,thickness=\"2 cm\"}";
        Edges own = Case.parse(CASE, flange).panel().edges();
        assertThat(own.support(Edge.TOP).chi()).isCloseTo(1.4 * 400 * 8000 / (1500 * 216), withinPercentage(1e-9));
        assertThat(own.support(Edge.BOTTOM)).isEqualTo(Support.CLAMPED);
        assertThat(Case.parse(CASE, flange, "edges.flanges=clamped")
                        .panel()
                        .edges()
                        .support(Edge.TOP))
                .isEqualTo(Support.CLAMPED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stiffener=[{y=1600,gamma=30}]                   | stiffener.1.y         | inside the web
            stiffener=[{y=0.8,gamma=30}]                    | stiffener.1.y         | 0.8 b
            stiffener=[{y=900,gamma=30},{y=905,gamma=9}]    | stiffener.2.y         | from stiffener 1
            stiffener=[{y=900,gamma=-1}]                    | stiffener.1.gamma     | from 0
            stiffener=[{y=900,gamma=3,width=80}]            | stiffener.1.gamma     | cannot stand beside
            stiffener=[{y=900,width=80,thickness=8,sides=3}] | stiffener.1.sides    | from 1 to 2
            stiffener={y=900,gamma=3}                       | stiffener             | [[stiffener]]
            flange.top={width=0.4,thickness=0.02}           | flange.top.width      | in mm
            flange.top={width=400}                          | flange.top.thickness  | is missing
            residual.compression=15                         | residual.compression  | add yield
            fatigue.curve=EN 100                            | fatigue.ratio         | is missing
            fatigue.ratio=40                                | fatigue.ratio         | from -10 to 1
            fatigue={ratio=0,repeats=5}                     | fatigue.repeats       | give cycles
            fatigue={ratio=0,curve={strength=90,slop=3}}    | fatigue.curve.slop    | "slope"
            fatigue.history=absent.csv                      | fatigue.history       | no such file
            """)
    void badKeysAreNamedWithTheirRemedy(String setting, String key, String remedy) {
        assertThatThrownBy(() -> Case.parse(CASE, setting))
                .isInstanceOfSatisfying(InvalidInputException.class, fault -> {
                    assertThat(fault.key()).isEqualTo(key);
                    assertThat(fault.problem()).contains(remedy);
                    assertThat(fault.place()).isNotEmpty();
                });
    }
}
