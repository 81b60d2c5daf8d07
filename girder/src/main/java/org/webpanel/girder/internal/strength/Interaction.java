package org.webpanel.girder.internal.strength;

import org.webpanel.girder.internal.model.ISection;
import org.webpanel.girder.internal.numerics.Search;

/** The rules for bending with shear in a doubly symmetric girder: sections 9.2.5 and 9.7.3. */
record Interaction(ISection section, BendingStrength bending, double shearStrength) {
    /** Equation 9.75 needs the web's share of the moment, for which the source gives no formula. */
    enum Rule {
        /** 9.76. */
        FOURTH_POWER,
        /** 9.75, with as much moment passed to the flanges as they can take. */
        REDISTRIBUTED,
        /** 9.75, with the web's elastic share. */
        ELASTIC_SHARE
    }

    private double webModulus() {
        return section.web().area() * section.web().depth() / 6;
    }

    /** M_ultw. */
    double webStrength() {
        return bending.webStress() * webModulus();
    }

    /** Mw. */
    double webMoment(Rule rule, double moment) {
        if (rule == Rule.ELASTIC_SHARE) {
            return section.stress(moment, 0) * webModulus();
        }
        double flanges = bending.moment() - Math.min(bending.flangeStress(), bending.webStress()) * webModulus();
        return Math.max(0, moment - Math.max(0, flanges));
    }

    double leftSide(Rule rule, double moment, double shear) {
        double inShear = StressSum.squared(shear / shearStrength);
        return rule == Rule.FOURTH_POWER
                ? Math.pow(moment / bending.moment(), 4) + inShear * inShear
                : StressSum.squared(webMoment(rule, moment) / webStrength()) + inShear;
    }

    /** The forces over those, in the same proportion, that just meet the rule and M at most M_ult. */
    double utilisation(Rule rule, double moment, double shear) {
        double alone = Math.max(moment / bending.moment(), shear / shearStrength);
        if (alone == 0 || leftSide(rule, moment / alone, shear / alone) <= 1) {
            return alone;
        }
        return alone / Search.root(share -> leftSide(rule, share * moment / alone, share * shear / alone) - 1, 0, 1);
    }

    /** M_pr: the plastic moment of the flanges alone. */
    static double flangesPlasticMoment(ISection section) {
        return section.topYield()
                * section.topArea()
                * (section.web().depth() + section.top().thickness());
    }

    double plasticMoment() {
        return flangesPlasticMoment(section)
                + 1.5 * webModulus() * section.web().steel().yieldStress();
    }

    /** 9.24, with Mp for the printed M in its bracket: the largest moment beside a shear of at most V_ult. */
    double baslerMoment(double shear) {
        double flanges = flangesPlasticMoment(section);
        return Math.min(
                bending.moment(),
                flanges + (plasticMoment() - flanges) * (1 - StressSum.squared(shear / shearStrength)));
    }
}
