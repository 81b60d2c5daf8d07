package org.webpanel.girder.internal.strength;

import java.util.List;
import org.webpanel.girder.internal.model.ISection;
import org.webpanel.girder.internal.model.PlateGirder;
import org.webpanel.girder.internal.model.StiffenedPlate;
import org.webpanel.girder.internal.sheet.Calculation;
import org.webpanel.girder.internal.sheet.Input;
import org.webpanel.girder.internal.sheet.Unavailable;
import org.webpanel.girder.internal.sheet.Unit;

/**
 * Sections 9.2.2 and 9.7.1 give the ultimate moment of a doubly symmetric girder of one steel.
 *
 * @param flangeStress the flange's strength sigma_ultf
 * @param webStress the web's strength sigma_ultw
 */
public record BendingStrength(double flangeStress, double webStress, double moment) {
    /** In equation 9.6, a web that fails first keeps its share. The result is a stress at the outer fibre. */
    public static double redistributedStress(double flangeStress, double webStress, double flangeOverWebArea) {
        return flangeStress - Math.max(0, flangeStress - webStress) / (1 + 6 * flangeOverWebArea);
    }

    /** The check ends unless the method applies, and its inputs and these others are all given. */
    static ISection sectionOf(PlateGirder girder, Input<?>... others) {
        girder.requireEqualFlanges();
        girder.requireOneSteel();
        Unavailable.unlessGiven(List.of(girder.top(), girder.bottom(), girder.givenYield()), others);
        return girder.section();
    }

    static BendingStrength of(PlateGirder girder, Calculation work) {
        ISection section = sectionOf(girder, girder.unbracedLength());
        StiffenedPlate web = girder.web();
        double modulus = sectionModulus(section, work);
        double flangeStress = flangeStress(girder, work);
        double webStress = new PlateStrength(web, work).bending();
        if (!web.ribs().isEmpty() && girder.transverse().areGiven()) {
            webStress = Math.min(
                    webStress,
                    OrthotropicPanel.total(web, girder.transverse())
                            .strength(OrthotropicPanel.LoadCase.BENDING, "Total panel", work));
        }
        work.step("σultw", webStress, Unit.STRESS);
        boolean held = web.depthRatio() <= new CompressionFlange(section.top(), web, work).verticalLimit();
        work.noteIf(
                !held && webStress < flangeStress,
                "The flange buckles vertically, so the web sheds no moment: 9.5 replaces 9.6.");
        double stress = held
                ? redistributedStress(flangeStress, webStress, section.topArea() / web.area())
                : Math.min(flangeStress, webStress);
        return new BendingStrength(flangeStress, webStress, work.step("Mult", stress * modulus, Unit.MOMENT));
    }

    /** This formula combines equations 9.1 to 9.4. */
    static double baslerCooper(PlateGirder girder, Calculation work) {
        StiffenedPlate web = girder.web();
        Unavailable.unless(web.ribs().isEmpty(), "This is for webs with no longitudinal stiffener.");
        ISection section = sectionOf(girder, girder.unbracedLength());
        double excess = Math.max(0, web.depthRatio() - 5.7 / web.steel().rootYieldStrain());
        double reduction =
                work.step("Reduction for the web, 9.4", 1 - 0.0005 * web.area() / section.topArea() * excess);
        Unavailable.unless(reduction > 0, "The web is so slender that the formula leaves no strength.");
        return sectionModulus(section, work) * flangeStress(girder, work) * reduction;
    }

    private static double sectionModulus(ISection section, Calculation work) {
        work.step("I", section.inertia(), Unit.INERTIA);
        double modulus = 1 / section.topStress(1);
        work.step("MY", modulus * section.web().steel().yieldStress(), Unit.MOMENT);
        return modulus;
    }

    private static double flangeStress(PlateGirder girder, Calculation work) {
        CompressionFlange flange = new CompressionFlange(girder.top().get(), girder.web(), work);
        return work.step(
                "σultf",
                Math.min(flange.lateralStrength(girder.unbracedLength().get()), flange.torsionalStrength()),
                Unit.STRESS);
    }
}
