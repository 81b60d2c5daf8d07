package org.webpanel.girder.internal.highway;

import org.webpanel.girder.internal.model.Forces;
import org.webpanel.girder.internal.model.Grade;
import org.webpanel.girder.internal.model.PlateGirder;
import org.webpanel.girder.internal.model.StiffenedPlate;
import org.webpanel.girder.internal.sheet.Calculation;
import org.webpanel.girder.internal.sheet.CheckSheet;
import org.webpanel.girder.internal.sheet.DesignCheck.CheckValues;
import org.webpanel.girder.internal.sheet.Unavailable;
import org.webpanel.girder.internal.sheet.Unit;
import org.webpanel.girder.internal.strength.InteractionSum;
import org.webpanel.girder.internal.strength.SinglePanel;
import org.webpanel.girder.internal.strength.StiffenerRules;

/** These checks of the web's thickness and its stiffeners' spacing take the service forces. */
public record WebChecks(PlateGirder girder) {
    private static final double LONGEST_PANEL = 1.5;

    public void enter(CheckSheet sheet) {
        sheet.require("web_thickness", "Web thickness by the table: B/t", "JSHB 10.2", Unit.NONE, this::table);
        sheet.require(
                "web_thickness_formula",
                "Web thickness by the formula: B/t",
                "JSHB 10.2, eq. 8.4.5",
                Unit.NONE,
                this::formula);
        sheet.require("stiffener_spacing", "Transverse stiffener spacing", "JSHB 10.3", Unit.NONE, this::spacing);
        sheet.inform(
                "web_thickness_unstiffened",
                "Largest B/t with no intermediate stiffeners",
                "JSHB 10.2",
                Unit.NONE,
                this::unstiffened);
        sheet.warnIf(
                girder.web().aspect() > LONGEST_PANEL * (1 + 1e-12) && !mayOmitStiffeners(),
                "The panel is longer than 1.5 times its depth, the most that the highway specification"
                        + " allows between the stiffeners of a web that needs them.");
    }

    private boolean mayOmitStiffeners() {
        return girder.web().depthRatio()
                <= WebRules.unstiffenedLimit(girder.grade().given().orElse(Grade.SM570));
    }

    /** The tabulated constants assume a neutral axis at mid-depth, and ribs in their usual places. */
    private int countedRibs(Calculation work) {
        StiffenedPlate web = girder.web();
        HighwayCurves.requireSteel(web.steel());
        girder.requireEqualFlanges();
        Unavailable.unless(
                new StiffenerRules(web).areAtUsualPositions(),
                "This is for longitudinal stiffeners within 0.02 B of 0.20 B, or of 0.14 B and 0.36 B,"
                        + " from the compressed edge.");
        work.noteIf(
                web.compressedRibs().size() < web.ribs().size(),
                "Stiffeners outside the compressed half of the web are not counted.");
        work.step("Longitudinal stiffeners counted", web.compressedRibs().size());
        return web.compressedRibs().size();
    }

    private CheckValues table(Calculation work) {
        girder.requireOneSteel();
        int ribs = countedRibs(work);
        return work.atMost(
                girder.web().depthRatio(),
                WebRules.depthRatioLimit(girder.grade().get(), ribs));
    }

    private CheckValues unstiffened(Calculation work) {
        HighwayCurves.requireSteel(girder.steel());
        double limit = WebRules.unstiffenedLimit(girder.grade().get());
        work.step("B / t", girder.web().depthRatio());
        work.note(
                mayOmitStiffeners()
                        ? "The web is within it, so intermediate stiffeners may be left out."
                        : "The web exceeds it, so intermediate stiffeners are needed.");
        return work.value(limit);
    }

    private double edgeStress(Calculation work) {
        Forces forces = girder.service();
        Unavailable.unlessGiven(girder.top(), girder.bottom(), forces.moment(), forces.shear());
        return work.step(
                "σ at the compressed edge",
                girder.section().stress(forces.moment().get(), 0),
                Unit.STRESS);
    }

    private double shearStress(Calculation work) {
        return work.step("τ", girder.service().shear().get() / girder.web().area(), Unit.STRESS);
    }

    private CheckValues spacing(Calculation work) {
        StiffenedPlate web = girder.web();
        WebRules.Spacing rule = WebRules.spacing(countedRibs(work));
        double sigma = edgeStress(work);
        double tau = shearStress(work);
        work.step("Cσ", rule.bending(), Unit.STRESS);
        work.step("Cτ", rule.shear(web.aspect()), Unit.STRESS);
        double left = work.step(
                "(B / 100 t)⁴ [(σ / Cσ)² + (τ / Cτ)²]", rule.leftSide(web.depthRatio(), web.aspect(), sigma, tau));
        return new InteractionSum(0, left).outcome(work);
    }

    /** The formula is applied to each sub-panel, so it holds wherever the neutral axis and the ribs are. */
    private CheckValues formula(Calculation work) {
        StiffenedPlate web = girder.web();
        HighwayCurves.requireSteel(web.steel());
        double sigma = edgeStress(work);
        double tau = shearStress(work);
        double axis = girder.section().neutralAxis();
        Unavailable.unless(sigma > 0 || tau > 0, "With no compression or shear in the web, the formula sets no limit.");
        double limit = Double.POSITIVE_INFINITY;
        for (int k = 0; k <= web.ribs().size(); k++) {
            StiffenedPlate.SubPanel subPanel = web.subPanels().get(k);
            boolean compressed = subPanel.from() < axis;
            double psi = compressed
                    ? Math.max(SinglePanel.LOWEST_PSI, (axis - subPanel.to()) / (axis - subPanel.from()))
                    : SinglePanel.LOWEST_PSI;
            double own = WebRules.panelRatioLimit(
                            HighwayCurves.STEEL,
                            compressed ? sigma * (1 - subPanel.from() / axis) : 0,
                            psi,
                            tau,
                            SinglePanel.directCoefficient(psi),
                            SinglePanel.of(web, subPanel).shearCoefficient())
                    * web.depth()
                    / subPanel.depth();
            if (Double.isFinite(own)) {
                work.step("Panel " + (k + 1) + ": ψ", psi);
                limit = Math.min(limit, work.step("Panel " + (k + 1) + ": largest B / t", own));
            }
        }
        return work.atLeast(limit, web.depthRatio());
    }
}
