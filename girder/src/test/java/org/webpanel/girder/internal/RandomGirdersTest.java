package org.webpanel.girder.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.webpanel.girder.internal.ExampleGirder.given;
import static org.webpanel.girder.internal.ExampleGirder.number;

import java.util.Comparator;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.webpanel.girder.internal.model.Grade;
import org.webpanel.girder.internal.model.TransverseStiffeners;
import org.webpanel.girder.internal.sheet.CheckSheet;
import org.webpanel.girder.internal.sheet.DesignCheck;
import org.webpanel.model.internal.PlateSection;

/** These properties must hold for seeded random girders, from stocky to far too slender. */
class RandomGirdersTest {
    private static final int GIRDERS = 60;

    private static double between(Random random, double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    /** The same seed gives the same girder, with its lengths and its loads' stresses multiplied as asked. */
    private static ExampleGirder girder(int seed, double size, double load) {
        Random random = new Random(7919L * seed);
        random.nextDouble();
        double depth = size * between(random, 400, 2500);
        double thickness = depth / between(random, 40, 400);
        double width = depth * between(random, 0.15, 0.5);
        double yieldStress = between(random, 235, 450);
        ExampleGirder girder = ExampleGirder.girder(
                depth,
                thickness,
                width,
                width / between(random, 10, 40),
                depth * between(random, 0.3, 4),
                width * between(random, 2, 20),
                yieldStress);
        girder.ribs = random.doubles(random.nextInt(4), 0.05, 0.9).boxed().toList().stream()
                .map(share -> ExampleGirder.rib(
                        share * depth,
                        between(random, 0.3, 20) * depth * Math.pow(thickness, 3),
                        0.05 * depth * thickness,
                        Math.pow(thickness, 4),
                        new PlateSection(depth, thickness, 0.3)))
                .toList();
        girder.transverse = new TransverseStiffeners(
                given(1 + random.nextInt(4)), given(between(random, 0.3, 20) * depth * Math.pow(thickness, 3)), 0);
        double moment = load
                * between(random, 0.1, 1.2)
                * yieldStress
                / girder.build().section().topStress(1e6);
        double shear = load * between(random, 0.02, 0.5) * yieldStress * depth * thickness / 1e3;
        return girder.loaded(
                Grade.SM490, ExampleGirder.forces(moment, shear), ExampleGirder.forces(moment / 1.7, shear / 1.7));
    }

    private static Map<String, Double> utilisations(CheckSheet sheet, Predicate<String> ids) {
        return sheet.checks().stream()
                .filter(check ->
                        ids.test(check.id()) && check.outcome().utilisation().isPresent())
                .collect(Collectors.toMap(
                        DesignCheck::id, check -> check.outcome().utilisation().orElseThrow()));
    }

    private static void assertScaled(Map<String, Double> ours, Map<String, Double> base, double factor) {
        assertThat(ours).isNotEmpty().containsOnlyKeys(base.keySet());
        base.forEach((id, value) -> assertThat(ours.get(id)).as(id).isCloseTo(factor * value, withinPercentage(1e-7)));
    }

    @Test
    void strengthsKeepTheirPhysicalOrder() {
        for (int seed = 0; seed < GIRDERS; seed++) {
            ExampleGirder girder = girder(seed, 1, 1);
            CheckSheet sheet = girder.check();
            double slack = 1 + 1e-9;
            assertThat(number(sheet, "shear_strength_literal"))
                    .isPositive()
                    .isLessThanOrEqualTo(number(sheet, "shear_strength"));
            assertThat(number(sheet, "shear_strength"))
                    .isLessThanOrEqualTo(slack * girder.depth * girder.thickness * girder.yieldStress / Math.sqrt(3));
            assertThat(number(sheet, "lateral_buckling_inelastic"))
                    .isPositive()
                    .isLessThanOrEqualTo(slack * number(sheet, "lateral_buckling_elastic"))
                    .isLessThanOrEqualTo(number(sheet, "lateral_buckling_inelastic: Mp"));
            if (ExampleGirder.row(sheet, "bending_strength").outcome().value().isPresent()) {
                assertThat(number(sheet, "bending_strength"))
                        .isPositive()
                        .isLessThanOrEqualTo(slack * number(sheet, "bending_strength: MY"));
                Map<String, Double> used = utilisations(sheet, id -> true);
                assertThat(used.get("bending_shear"))
                        .isGreaterThanOrEqualTo(Math.max(used.get("bending_strength"), used.get("shear_strength")));
                assertThat(number(sheet, "bending_shear"))
                        .isCloseTo(Math.pow(used.get("bending_shear"), 4), withinPercentage(1e-7));
            }
            assertThat(sheet.checks()).extracting(DesignCheck::id).doesNotHaveDuplicates();
            assertThat(sheet.checks())
                    .extracting(check -> check.outcome().utilisation().orElse(-1))
                    .isSortedAccordingTo(Comparator.reverseOrder());
            assertThat(sheet.governing()).contains(sheet.checks().get(0));
            assertThat(sheet.checks())
                    .flatExtracting(DesignCheck::working)
                    .allMatch(step -> Double.isFinite(step.value()));
            assertThat(sheet.checks())
                    .flatExtracting(DesignCheck::notes)
                    .noneMatch(note -> note.contains("no finite value"));
        }
    }

    /** The highway checks are left out, because a grade's yield stress depends on the thickness. */
    @Test
    void utilisationsDoNotDependOnTheGirdersSize() {
        Predicate<String> ids = id -> !id.startsWith("highway");
        for (int seed = 0; seed < GIRDERS / 2; seed++) {
            assertScaled(
                    utilisations(girder(seed, 3, 1).check(), ids),
                    utilisations(girder(seed, 1, 1).check(), ids),
                    1);
        }
    }

    @Test
    void utilisationsAreProportionalToTheLoad() {
        Predicate<String> ids =
                id -> id.matches("bending_.*|shear_.*|.*_panel|highway_.*|lateral_.*|stiffener_spacing");
        for (int seed = 0; seed < GIRDERS / 2; seed++) {
            assertScaled(
                    utilisations(girder(seed, 1, 1.5).check(), ids),
                    utilisations(girder(seed, 1, 1).check(), ids),
                    1.5);
        }
    }

    @Test
    void aGirderTurnedOverUnderReversedForcesIsTheSameGirder() {
        for (int seed = 0; seed < GIRDERS / 2; seed++) {
            ExampleGirder upright = girder(seed, 1, 1);
            ExampleGirder turned = girder(seed, 1, -1);
            if (seed % 2 == 0) {
                upright.bottom = ExampleGirder.flange(0.4 * upright.depth, 30, upright.yieldStress);
                turned.top = upright.bottom;
            }
            turned.ribs = upright.build().web().mirrored().ribs();
            assertScaled(utilisations(turned.check(), id -> true), utilisations(upright.check(), id -> true), 1);
        }
    }

    @Test
    void noLoadUsesNothing() {
        CheckSheet sheet = girder(1, 1, 0).check();
        assertThat(utilisations(sheet, id -> id.matches("bending_.*|.*_panel")))
                .isNotEmpty()
                .allSatisfy((id, used) -> assertThat(used).isZero());
    }
}
