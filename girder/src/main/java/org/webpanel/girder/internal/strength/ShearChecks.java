package org.webpanel.girder.internal.strength;

import java.util.function.DoubleUnaryOperator;
import org.webpanel.girder.internal.model.DesignSteel;
import org.webpanel.girder.internal.model.ISection;
import org.webpanel.girder.internal.model.PlateGirder;
import org.webpanel.girder.internal.model.StiffenedPlate;
import org.webpanel.girder.internal.sheet.Calculation;
import org.webpanel.girder.internal.sheet.CheckSheet;
import org.webpanel.girder.internal.sheet.DesignCheck.CheckValues;
import org.webpanel.girder.internal.sheet.RowGroup;
import org.webpanel.girder.internal.sheet.Unavailable;
import org.webpanel.girder.internal.sheet.Unit;

/** These checks give the ultimate shear by both readings of the design formula, and by the models behind it. */
record ShearChecks(PlateGirder girder) {
    /** Equation 9.85 takes a long web as halfway between simply supported and clamped. */
    private static final double UNSTIFFENED_COEFFICIENT = 7;

    void enter(CheckSheet sheet) {
        RowGroup rows = new RowGroup(sheet, "shear_strength", "Shear strength", "JSCE ", Unit.FORCE);
        for (ShearReading reading : ShearReading.values()) {
            String title = ", " + reading.label + (reading == ShearReading.A ? " (literal)" : " (tension field)");
            rows.require(reading.idSuffix, title, "9.74, 9.61", work -> strength(reading, work));
        }
        rows.inform("_basler", ", Basler", "9.23", this::basler);
        rows.inform("_porter", ", Porter, Rockey and Evans", "9.11-9.16", this::porter);
        rows.inform("_unstiffened", " if all stiffeners were left out", "9.85", this::unstiffened);
    }

    private CheckValues strength(ShearReading reading, Calculation work) {
        work.noteIf(!girder.transverse().areGiven(), PanelChecks.TOTAL_LEFT_OUT);
        work.noteIf(
                reading == ShearReading.B || girder.web().ribs().isEmpty(),
                "This is for an inner panel; one at the girder's end may carry about 10% less.");
        return work.resists(reading.strength(girder, work), girder.factored().shear());
    }

    private CheckValues basler(Calculation work) {
        TensionField field = new PlateStrength(girder.web(), work).tensionField();
        work.step("σt / σY, 9.17", field.baslerStress());
        return work.compared(
                force(field, field.baslerShear()), girder.factored().shear());
    }

    private CheckValues porter(Calculation work) {
        ISection section = BendingStrength.sectionOf(girder);
        StiffenedPlate web = girder.web();
        work.noteIf(
                !girder.factored().moment().isGiven(),
                "With no moment given, the flanges are taken as free of axial force.");
        double axial = work.step(
                "N / Np, with all the moment in the flanges",
                Math.min(
                        1, girder.factored().moment().given().orElse(0.0) / Interaction.flangesPlasticMoment(section)));
        double flangeMoment = work.step(
                "Mp*, 9.14, of the flange plate alone",
                section.topArea() * section.top().thickness() / (web.area() * web.depth()) * (1 - axial * axial));
        TensionField field = new PlateStrength(web, work).tensionField();
        TensionField.Mechanism band = field.porter(flangeMoment);
        work.step("θ", Math.toDegrees(band.angle()), Unit.ANGLE);
        work.step("c / a", band.hinge());
        work.step("σt / σY, 9.11", band.stress());
        work.step(
                "Short cut: V by 9.17 and 9.19",
                force(field, field.simplifiedPorter(flangeMoment).shear()),
                Unit.FORCE);
        DoubleUnaryOperator atSlope = share -> force(
                field,
                field.band(share * field.diagonal(), field.baslerStress(), flangeMoment)
                        .shear());
        work.step("Short cut: V by 9.17 and 9.21", atSlope.applyAsDouble(0.5), Unit.FORCE);
        work.step("Short cut: V by 9.17 and 9.22", atSlope.applyAsDouble(2 / 3.0), Unit.FORCE);
        double strength = force(field, band.shear());
        work.noteIf(
                strength > web.area() * web.steel().shearYield() * (1 + 1e-9),
                "This exceeds the web's yield in shear, since it counts the flanges as a frame.");
        return work.compared(strength, girder.factored().shear());
    }

    /** Equations 9.7 and 9.8 add the tension field's shear to the buckling shear. */
    private double force(TensionField field, double bandShare) {
        DesignSteel steel = girder.steel();
        return girder.web().area() * (field.buckling() * steel.shearYield() + bandShare * steel.yieldStress());
    }

    private CheckValues unstiffened(Calculation work) {
        StiffenedPlate web = girder.web();
        DesignSteel steel = girder.steel();
        Unavailable.unlessGiven(
                girder.top(),
                girder.bottom(),
                girder.givenYield(),
                girder.factored().moment());
        Unavailable.unless(
                work.step("β", web.slenderness()) <= 6.8,
                "The web's slenderness beta exceeds 6.8, the limit for an unstiffened web.");
        ISection section = girder.section();
        double moment = girder.factored().moment().get();
        double bending =
                work.step("σb", Math.max(section.stress(moment, 0), -section.stress(moment, web.depth())), Unit.STRESS);
        Unavailable.unless(bending <= steel.yieldStress(), "The moment alone yields the web.");
        double lambda = work.step(
                "λs",
                Math.sqrt(steel.shearYield()
                        / (UNSTIFFENED_COEFFICIENT * steel.eulerStress(web.depth(), web.thickness()))));
        double buckling = work.step("τult / τY, 9.31", StrengthCurves.buckling(lambda));
        double yielding = work.step(
                "τ / τY beside σb, 9.85b",
                Math.sqrt(1 - InteractionSum.squared(2 * bending / (3 * steel.yieldStress()))));
        return work.value(Math.min(buckling, yielding) * steel.shearYield() * web.area());
    }
}
