package org.webpanel.solver;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PanelCopyTest {
    private final Panel.Builder flat = Panel.builder()
            .length(1200)
            .depth(1000)
            .thickness(6)
            .material(Material.steel().withYieldStress(355))
            .edges(Edges.defaults().withEnds(Support.CLAMPED))
            .flange(Edge.TOP, Flange.of(300, 20))
            .stiffener(new Stiffener.Flat(800, 90, 8, 1))
            .residualCompression(20);

    @Test
    void aCopyKeepsEverythingButTheClearedShape() {
        Panel expected = flat.build();
        Panel shaped = flat.imperfection(new Imperfection.Sine(1, 1, 3)).build();
        assertThat(shaped.toBuilder().clearImperfections().build())
                .usingRecursiveComparison()
                .isEqualTo(expected);
        assertThat(shaped.imperfections()).hasSize(1);
        assertThat(expected.imperfections()).isEmpty();
    }

    /** Chi = G K / b D, and D grows with the cube of the thickness. */
    @Test
    void aCopyWithAnotherWebGetsItsOwnFlangeRestraint() {
        Panel panel = flat.build();
        assertThat(panel.toBuilder()
                        .thickness(12)
                        .build()
                        .edges()
                        .support(Edge.TOP)
                        .chi())
                .isEqualTo(panel.edges().support(Edge.TOP).chi() / 8);
    }
}
