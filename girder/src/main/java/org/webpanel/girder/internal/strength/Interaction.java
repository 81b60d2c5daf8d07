package org.webpanel.girder.internal.strength;

import org.webpanel.girder.internal.model.ISection;
import org.webpanel.girder.internal.numerics.ScalarSearch;

/** Sections 9.2.5 and 9.7.3 give the rules for bending with shear in a doubly symmetric girder. */
record Interaction(ISection section, BendingStrength bending, double shearStrength) {
    /** Equation 9.75 needs the web's share of the moment, for which the source gives no formula. */
    enum InteractionRule {
        /** Equation 9.76 adds the fourth powers. */
        FOURTH_POWER,
        /** Equation 9.75 is applied after the flanges have taken as much moment as they can. */
        REDISTRIBUTED,
        /** Equation 9.75 is applied to the web's elastic share of the moment. */
        ELASTIC_SHARE
    }

    private double webModulus() {
        return section.web().area() * section.web().depth() / 6;
    }

    /** The source calls this moment M_ultw. */
    double webStrength() {
        return bending.webStress() * webModulus();
    }

    /** The source calls this moment Mw. */
    double webMoment(InteractionRule rule, double moment) {
        if (rule == InteractionRule.ELASTIC_SHARE) {
            return section.stress(moment, 0) * webModulus();
        }
        double flanges = bending.moment() - Math.min(bending.flangeStress(), bending.webStress()) * webModulus();
        return Math.max(0, moment - Math.max(0, flanges));
    }

    double leftSide(InteractionRule rule, double moment, double shear) {
        double inShear = InteractionSum.squared(shear / shearStrength);
        return rule == InteractionRule.FOURTH_POWER
                ? Math.pow(moment / bending.moment(), 4) + inShear * inShear
                : InteractionSum.squared(webMoment(rule, moment) / webStrength()) + inShear;
    }

    /** The forces divided by the utilisation just meet both the rule and the limit M_ult. */
    double utilisation(InteractionRule rule, double moment, double shear) {
        double alone = Math.max(moment / bending.moment(), shear / shearStrength);
        if (alone == 0 || leftSide(rule, moment / alone, shear / alone) <= 1) {
            return alone;
        }
        return alone
                / ScalarSearch.root(share -> leftSide(rule, share * moment / alone, share * shear / alone) - 1, 0, 1);
    }

    /** The source calls this moment M_pr. */
    static double flangesPlasticMoment(ISection section) {
        return section.topYield()
                * section.topArea()
                * (section.web().depth() + section.top().thickness());
    }

    double plasticMoment() {
        return flangesPlasticMoment(section)
                + 1.5 * webModulus() * section.web().steel().yieldStress();
    }

    /** Equation 9.24, with Mp for the M printed in its bracket, limits the moment beside a shear up to V_ult. */
    double baslerMoment(double shear) {
        double flanges = flangesPlasticMoment(section);
        return Math.min(
                bending.moment(),
                flanges + (plasticMoment() - flanges) * (1 - InteractionSum.squared(shear / shearStrength)));
    }
}
