package org.webpanel.girder.internal.strength;

import org.webpanel.girder.internal.model.PlateGirder;
import org.webpanel.girder.internal.model.StiffenedPlate;
import org.webpanel.girder.internal.sheet.Calculation;
import org.webpanel.girder.internal.sheet.Unit;

/**
 * Section 9.7.2 takes the least of the single, partial and total panels. A single panel has no tension field, so to the
 * letter a longitudinal stiffener removes the one that section 9.5.3 provides for just such webs.
 */
enum ShearReading {
    /** The single panels act only through tau_cr in the tension field. */
    B("", "B"),
    /** This reading is literal. Without ribs it equals B, since section 9.3.1 then waives the single panel. */
    A("_literal", "A");

    final String idSuffix;
    final String label;

    ShearReading(String idSuffix, String letter) {
        this.idSuffix = idSuffix;
        label = "reading " + letter;
    }

    /** Equation 9.74 gives V_ult. The flanges do not enter it. */
    double strength(PlateGirder girder, Calculation work) {
        StiffenedPlate web = girder.web();
        PlateStrength strengths = new PlateStrength(web, work);
        TensionField field = strengths.tensionField();
        double stress = strengths.anchoredShear(field);
        if (this == A && !web.ribs().isEmpty()) {
            work.stricterReading();
            stress = Math.min(stress, field.buckling() * web.steel().shearYield());
        }
        if (girder.transverse().areGiven()) {
            stress = Math.min(
                    stress,
                    OrthotropicPanel.total(web, girder.transverse())
                            .strength(OrthotropicPanel.LoadCase.SHEAR, "Total panel", work));
        }
        return work.step("Vult, " + label, web.area() * stress, Unit.FORCE);
    }
}
