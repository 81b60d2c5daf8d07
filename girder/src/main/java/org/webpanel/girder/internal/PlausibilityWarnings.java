package org.webpanel.girder.internal;

import java.util.List;
import java.util.stream.Stream;
import org.webpanel.girder.internal.box.BoxGirder;
import org.webpanel.girder.internal.box.BoxSection;
import org.webpanel.girder.internal.highway.Composite;
import org.webpanel.girder.internal.model.DesignSteel;
import org.webpanel.girder.internal.model.Forces;
import org.webpanel.girder.internal.model.Grade;
import org.webpanel.girder.internal.model.PlateGirder;
import org.webpanel.girder.internal.model.StiffenedPlate;
import org.webpanel.girder.internal.sheet.CheckSheet;
import org.webpanel.girder.internal.sheet.Input;

/** Possible but unlikely inputs get a warning, since a force in kN read as one in N would pass every check. */
final class PlausibilityWarnings {
    /** No design load stresses steel as little as this, in MPa, but a load in the wrong unit does. */
    private static final double NEGLIGIBLE_STRESS = 0.3;

    /** The grade's yield stress and the material's may differ by this share, as they do between systems of units. */
    private static final double YIELD_ROUNDING = 0.03;

    private PlausibilityWarnings() {}

    static void enter(PlateGirder girder, Input<Composite> composite, CheckSheet sheet) {
        StiffenedPlate web = girder.web();
        composite
                .given()
                .map(Composite::moments)
                .ifPresent(moments -> Stream.of(moments.steel(), moments.dead(), moments.live())
                        .forEach(moment -> warnIfNegligibleMoment(moment, web.area(), web.depth(), sheet)));
        for (Forces forces : List.of(girder.factored(), girder.service())) {
            warnIfNegligible(forces, web.area(), web.depth(), sheet);
        }
        sheet.warnIf(
                girder.unbracedLength().given().filter(length -> length < 100).isPresent(),
                girder.unbracedLength().key()
                        + " is under 100 mm. A bare number is in mm; for metres write, say, \"4 m\".");
        sheet.warnIf(
                girder.factored().signedMoment().given().orElse(0.0)
                                * girder.service().signedMoment().given().orElse(0.0)
                        < 0,
                "The factored and service moments have opposite signs, so they compress different flanges.");
        warnOfSteel(girder.steel(), girder.grade(), web.thickness(), sheet);
    }

    static void enter(BoxGirder box, CheckSheet sheet) {
        BoxSection section = box.section();
        warnIfNegligible(box.strength().forces(), section.webArea(), section.height(), sheet);
        warnIfNegligible(
                box.strength().torque(),
                2 * section.enclosedArea() * section.web().thickness(),
                "Nmm",
                "\"500 kNm\"",
                sheet);
        // Diaphragm loads are wheel loads, which stress a box little, so this bound is a force: 1 kN.
        warnIfNegligible(box.load().point(), 1000 / NEGLIGIBLE_STRESS, "N", "\"100 kN\"", sheet);
        warnOfSteel(box.steel(), box.grade(), section.web().thickness(), sheet);
    }

    private static void warnIfNegligible(Forces forces, double webArea, double depth, CheckSheet sheet) {
        warnIfNegligibleMoment(forces.moment(), webArea, depth, sheet);
        warnIfNegligible(forces.shear(), webArea, "N", "\"800 kN\"", sheet);
    }

    private static void warnIfNegligibleMoment(Input<Double> moment, double webArea, double depth, CheckSheet sheet) {
        warnIfNegligible(moment, webArea * depth / 6, "Nmm", "\"2000 kNm\"", sheet);
    }

    private static void warnIfNegligible(
            Input<Double> force, double perStress, String unit, String example, CheckSheet sheet) {
        sheet.warnIf(
                force.given()
                        .filter(size -> size != 0 && Math.abs(size) < NEGLIGIBLE_STRESS * perStress)
                        .isPresent(),
                force.key() + " is very small for this girder. A bare number is in " + unit + "; give a unit, as in "
                        + example + ".");
    }

    private static void warnOfSteel(DesignSteel steel, Input<Grade> grade, double thickness, CheckSheet sheet) {
        sheet.warnIf(
                !steel.isStructural(),
                "The modulus E is not that of steel, for which alone the sources' strength curves were drawn.");
        if (grade.isGiven() && steel.givenYield().isGiven() && thickness <= Grade.THICKEST) {
            sheet.warnIf(
                    Math.abs(steel.yieldStress() / grade.get().yieldStress(thickness) - 1) > YIELD_ROUNDING,
                    steel.givenYield().key() + " is not the yield stress of " + grade.key()
                            + ". The JSHB checks go by the grade, and the others by "
                            + steel.givenYield().key() + ".");
        }
    }
}
