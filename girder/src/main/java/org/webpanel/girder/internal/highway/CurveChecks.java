package org.webpanel.girder.internal.highway;

import org.webpanel.girder.internal.model.ISection;
import org.webpanel.girder.internal.model.PlateGirder;
import org.webpanel.girder.internal.sheet.Calculation;
import org.webpanel.girder.internal.sheet.CheckSheet;
import org.webpanel.girder.internal.sheet.DesignCheck.CheckValues;
import org.webpanel.girder.internal.sheet.Unavailable;
import org.webpanel.girder.internal.sheet.Unit;
import org.webpanel.solver.Flange;

/** These checks compare a plate girder's factored stresses with the specification's strengths. */
public record CurveChecks(PlateGirder girder) {
    public void enter(CheckSheet sheet) {
        sheet.require("highway_lateral_buckling", "Flange, lateral buckling", "JSHB 2.4", Unit.STRESS, this::lateral);
        sheet.require("highway_outstand", "Flange, local buckling", "JSHB 2.6", Unit.STRESS, this::outstand);
        sheet.require("highway_tension", "Flange in tension", "JSHB 2.1", Unit.STRESS, this::tension);
        sheet.require("highway_shear", "Web, yield in shear", "JSHB 2.8", Unit.STRESS, this::shear);
    }

    /** The grade is the web's, so it says nothing about a hybrid girder's flanges. */
    private ISection section() {
        girder.requireOneSteel();
        Unavailable.unlessGiven(girder.top(), girder.bottom(), girder.grade());
        return girder.section();
    }

    private HighwayCurves curves(double thickness, Calculation work) {
        return HighwayCurves.of(girder.steel(), girder.grade().get(), thickness, work);
    }

    private CheckValues lateral(Calculation work) {
        girder.requireEqualFlanges();
        girder.requireOneSteel();
        Unavailable.unlessGiven(girder.top(), girder.bottom(), girder.grade(), girder.unbracedLength());
        ISection section = section();
        HighwayCurves curves = curves(section.top().thickness(), work);
        double length = work.step(
                "Lb / bf", girder.unbracedLength().get() / section.top().width());
        double areas = work.step("Aw / Af", girder.web().area() / section.topArea());
        work.step("λ", curves.lateralSlenderness(length, areas));
        return work.resists(
                curves.lateral(length, areas), girder.factored().moment().map(section::topStress));
    }

    private CheckValues outstand(Calculation work) {
        ISection section = section();
        Flange flange = section.top();
        double ratio = work.step("b / t, with b half the flange", flange.width() / 2 / flange.thickness());
        return work.resists(
                curves(flange.thickness(), work).outstand(ratio),
                girder.factored().moment().map(section::topStress));
    }

    private CheckValues tension(Calculation work) {
        ISection section = section();
        work.step("I", section.inertia(), Unit.INERTIA);
        return work.resists(
                curves(section.bottom().thickness(), work).cap(),
                girder.factored().moment().map(moment -> Math.abs(section.bottomStress(moment))));
    }

    private CheckValues shear(Calculation work) {
        return work.resists(
                curves(girder.web().thickness(), work).shear(),
                girder.factored().shear().map(shear -> shear / girder.web().area()));
    }
}
