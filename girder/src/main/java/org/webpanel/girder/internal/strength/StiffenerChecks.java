package org.webpanel.girder.internal.strength;

import java.util.List;
import org.webpanel.girder.internal.model.PlateGirder;
import org.webpanel.girder.internal.model.StiffenedPlate.Rib;
import org.webpanel.girder.internal.sheet.Calculation;
import org.webpanel.girder.internal.sheet.CheckSheet;
import org.webpanel.girder.internal.sheet.DesignCheck.CheckValues;
import org.webpanel.girder.internal.sheet.Input;
import org.webpanel.girder.internal.sheet.RowGroup;
import org.webpanel.girder.internal.sheet.Unavailable;
import org.webpanel.girder.internal.sheet.Unit;

/** These checks cover the stiffeners' rigidity and position, and whether they may be left out. */
record StiffenerChecks(PlateGirder girder) {
    /** Tests show that a stiffener needs about this many times its buckling rigidity to last to the ultimate load. */
    private static final double ULTIMATE_MULTIPLE = 4;

    /** Table 9.2 gives this limit for all grades together. */
    private static final double OMISSION_LIMIT = 2.40;

    void enter(CheckSheet sheet) {
        StiffenerRules rules = new StiffenerRules(girder.web());
        Input<Double> transverse = girder.transverse().inertia();
        rigidity(sheet, "transverse", "Transverse", "JSCE 9.81", transverse, rules.transverseInertia());
        List<Rib> ribs = girder.web().compressedRibs();
        if (!ribs.isEmpty()) {
            double weakest = ribs.stream()
                    .mapToDouble(rib -> girder.web().inertia(rib.ratios().gamma()))
                    .min()
                    .orElseThrow();
            Input<Double> longitudinal = Input.of("stiffener", weakest);
            rigidity(sheet, "longitudinal", "Longitudinal", "JSCE 9.83", longitudinal, rules.longitudinalInertia());
        }
        if (ribs.size() >= 3) {
            sheet.require(
                    "stiffener_position",
                    "Longitudinal stiffeners' positions",
                    "JSCE 9.82",
                    Unit.NONE,
                    work -> threeRibs(rules, work));
        } else if (!ribs.isEmpty()) {
            sheet.inform(
                    "stiffener_position",
                    "Stiffener's offset from its usual position, over B",
                    "JSCE section 9.8.2",
                    Unit.NONE,
                    work -> offset(rules, work));
        }
        sheet.inform(
                "stiffener_omission",
                "Web slenderness beta, for leaving out stiffeners",
                "JSCE 9.84",
                Unit.NONE,
                this::omission);
    }

    private static void rigidity(
            CheckSheet sheet, String id, String kind, String source, Input<Double> inertia, double required) {
        RowGroup rows = new RowGroup(sheet, id, kind + " stiffener, ", source, Unit.INERTIA);
        double ultimate = ULTIMATE_MULTIPLE * required;
        rows.inform("_inertia_required", "inertia needed", "", work -> {
            work.step("For the ultimate state, 4 times as much", ultimate, Unit.INERTIA);
            return work.value(required);
        });
        rows.require("_rigidity", "for buckling", "", work -> provided(inertia, required, work));
        rows.require(
                "_rigidity_ultimate", "for the ultimate state", ", times 4", work -> provided(inertia, ultimate, work));
    }

    private static CheckValues provided(Input<Double> inertia, double required, Calculation work) {
        // A stiffener with no rigidity must fail, and not drop out of the verdict for want of a finite ratio.
        work.noteIf(inertia.get() < 1, "The stiffener has no rigidity to speak of; 1 mm4 stands in for it.");
        return work.atLeast(Math.max(1, inertia.get()), required);
    }

    private static CheckValues offset(StiffenerRules rules, Calculation work) {
        List<Double> usual = rules.usualPositions();
        for (int k = 0; k < usual.size(); k++) {
            work.step("Stiffener " + (k + 1) + ": y / B", rules.position(k));
            work.step("Stiffener " + (k + 1) + ": usual y / B", usual.get(k));
        }
        work.noteIf(
                !rules.areAtUsualPositions(),
                "Equation 9.83 was derived for the usual positions, 0.20 B, or 0.14 B and 0.36 B, from"
                        + " the compressed edge.");
        return work.value(rules.largestOffset());
    }

    /** The value is the worst ratio of a position to either end of its range. */
    private CheckValues threeRibs(StiffenerRules rules, Calculation work) {
        Unavailable.unless(
                girder.web().compressedRibs().size() == 3, "The source places at most three longitudinal stiffeners.");
        girder.requireEqualFlanges();
        double beta = work.step("β", girder.web().slenderness());
        Unavailable.unless(
                beta <= StiffenerRules.THREE_RIBS_UP_TO,
                "The web's slenderness beta exceeds 18.95, where three stiffeners are too few.");
        double worst = 0;
        for (int k = 0; k < 3; k++) {
            String name = "Stiffener " + (k + 1) + ": ";
            double position = work.step(name + "y / B", rules.position(k));
            double nearest = work.step(name + "at least", Math.max(0, StiffenerRules.nearest(k, beta)));
            double farthest = work.step(name + "at most", StiffenerRules.farthest(k, beta));
            worst = Math.max(worst, Math.max(nearest / position, position / farthest));
        }
        return work.atMost(worst, 1);
    }

    private CheckValues omission(Calculation work) {
        double beta = girder.web().slenderness();
        work.step("Limit for all grades, Table 9.2", OMISSION_LIMIT);
        work.step("Limit of Hasegawa and Nishino", 2.89);
        work.step("The same, allowing for bending", 2.75);
        work.note(
                beta <= OMISSION_LIMIT
                        ? "It is within 2.40, so intermediate stiffeners may be left out."
                        : "It exceeds 2.40, so intermediate stiffeners are needed.");
        return work.value(beta);
    }
}
