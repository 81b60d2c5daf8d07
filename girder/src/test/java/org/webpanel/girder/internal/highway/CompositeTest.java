package org.webpanel.girder.internal.highway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.webpanel.girder.internal.ExampleGirder.agrees;
import static org.webpanel.girder.internal.ExampleGirder.given;
import static org.webpanel.girder.internal.ExampleGirder.number;

import org.junit.jupiter.api.Test;
import org.webpanel.girder.internal.ExampleGirder;
import org.webpanel.girder.internal.highway.Composite.Fibres;
import org.webpanel.girder.internal.sheet.CheckSheet;
import org.webpanel.girder.internal.sheet.DesignCheck;
import org.webpanel.girder.internal.sheet.Input;

/**
 * Girder 1 is worked by hand under a 2100 by 200 deck. The deck is 60000 mm² of steel, 875 mm above the centroid of the
 * girder's 35000 mm², so the axis rises 552.63 mm, and Iv = 14.4417e9 + 0.2e9 + 22105.26 x 875² = 31.5660e9 mm⁴.
 */
class CompositeTest {
    private static final double LOCKED_IN = 1000e6 * 775 / 14.4417e9;
    private static final double BOTTOM_PER_KNM = 1e6 * 1327.63 / 31.5660e9;
    private static final double SLAB_PER_KNM = 1e6 * 422.37 / 31.5660e9 / 7;

    private static CheckSheet check(double width, double live, double slabLimit, Input<Fibres> shrinkage) {
        Input<Fibres> limit = given(new Fibres(slabLimit, 235, 235));
        ExampleGirder girder = ExampleGirder.worked(1);
        girder.composite = given(new Composite(
                new Composite.Deck(width, 200, 0),
                new Composite.Moments(given(1000e6), given(400e6), given(live * 1e6)),
                1.7,
                given(3400e6),
                given(30.0),
                new Composite.Effect(given(new Fibres(-0.3, 10, -2)), limit),
                new Composite.Effect(shrinkage, limit),
                new Composite.Effect(given(new Fibres(0.2, 8, -5)), given(new Fibres(20, 250, 250))),
                Fibres.ZERO,
                limit));
        return girder.check();
    }

    @Test
    void stressesAddStageByStage() {
        CheckSheet sheet = check(2100, 1200, 17, given(new Fibres(-0.4, 20, -3)));
        agrees(
                ExampleGirder.row(sheet, "composite_steel")
                        .outcome()
                        .utilisation()
                        .orElseThrow(),
                0.5,
                1e-12);
        agrees(number(sheet, "composite_loads"), LOCKED_IN + 1.7 * 1600 * BOTTOM_PER_KNM, 1e-5);
        agrees(number(sheet, "composite_creep"), LOCKED_IN + 1600 * BOTTOM_PER_KNM + 2, 1e-5);
        agrees(number(sheet, "composite_shrinkage"), LOCKED_IN + 1600 * BOTTOM_PER_KNM + 5, 1e-5);
        agrees(number(sheet, "composite_temperature"), LOCKED_IN + 1600 * BOTTOM_PER_KNM + 5 + 1.7 * 5, 1e-5);
        assertThat(ExampleGirder.row(sheet, "composite_temperature").outcome().capacity())
                .hasValue(250);
        agrees(number(sheet, "composite_yield"), 1.3 * LOCKED_IN + (1.3 * 400 + 2 * 1200) * BOTTOM_PER_KNM + 10, 1e-5);
        agrees(number(sheet, "composite_yield: Slab: limit"), 18, 1e-12);
        agrees(
                number(sheet, "composite_loads: Ms as a composite moment, at the bottom flange, 11.1.2"),
                1e6 * LOCKED_IN / BOTTOM_PER_KNM,
                1e-5);
    }

    @Test
    void theWorstFibreGovernsAndAMissingEffectIsNotTakenAsZero() {
        CheckSheet sheet = check(2100, 1200, 5, Input.missing("shrinkage"));
        agrees(number(sheet, "composite_loads"), 1.7 * 1600 * SLAB_PER_KNM, 1e-5);
        assertThat(ExampleGirder.row(sheet, "composite_loads").status()).isEqualTo(DesignCheck.CheckStatus.FAILS);
        assertThat(ExampleGirder.row(sheet, "composite_yield").needs()).containsExactly("shrinkage");
        assertThat(ExampleGirder.row(sheet, "composite_creep").needs()).isEmpty();
    }

    @Test
    void aSlabThatWouldCrackIsOutOfRange() {
        assertThat(ExampleGirder.row(check(2100, -1200, 17, given(Fibres.ZERO)), "composite_loads")
                        .notes()
                        .get(0))
                .contains("sagging");
        assertThat(ExampleGirder.row(check(12_000, 1200, 17, given(Fibres.ZERO)), "composite_loads")
                        .notes()
                        .get(0))
                .contains("neutral axis");
        assertThat(ExampleGirder.row(check(2100, 1200, 17, given(new Fibres(-9, 0, 0))), "composite_shrinkage")
                        .notes()
                        .get(0))
                .contains("tension");
    }
}
