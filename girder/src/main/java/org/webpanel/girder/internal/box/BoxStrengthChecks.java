package org.webpanel.girder.internal.box;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.webpanel.girder.internal.highway.HighwayCurves;
import org.webpanel.girder.internal.model.Forces;
import org.webpanel.girder.internal.model.StiffenedPlate;
import org.webpanel.girder.internal.model.StiffenedPlate.Rib;
import org.webpanel.girder.internal.sheet.Calculation;
import org.webpanel.girder.internal.sheet.CheckSheet;
import org.webpanel.girder.internal.sheet.DesignCheck.CheckValues;
import org.webpanel.girder.internal.sheet.Input;
import org.webpanel.girder.internal.sheet.Unavailable;
import org.webpanel.girder.internal.sheet.Unit;
import org.webpanel.girder.internal.strength.BendingStrength;
import org.webpanel.girder.internal.strength.PlateStrength;
import org.webpanel.model.internal.PlateSection;

/** These checks of a box's plates take the factored forces, and follow JSCE section 9.9 and JSHB section 2. */
public record BoxStrengthChecks(BoxGirder box) {
    public void enter(CheckSheet sheet) {
        sheet.require(
                "box_flange", "Box flange, compression with shear", "JSCE 9.86", Unit.NONE, this::flangeInteraction);
        sheet.require("box_web", "Box web, bending with shear", "JSCE 9.87, 9.62", Unit.NONE, this::webInteraction);
        sheet.require(
                "box_flange_highway", "Box flange, compression", "JSHB 2.5, 2.7", Unit.STRESS, this::highwayFlange);
        sheet.require("box_tension", "Box flange in tension", "JSHB 2.1", Unit.STRESS, this::tension);
        sheet.inform("box_bending_strength", "Box bending strength", "JSCE 9.6", Unit.MOMENT, this::bending);
    }

    private Forces forces() {
        return box.strength().forces();
    }

    private boolean sags() {
        return forces().signedMoment().given().orElse(0.0) >= 0;
    }

    private BoxSection.BoxFlange compressed() {
        return sags() ? box.section().top() : box.section().bottom();
    }

    private BoxGirder.Ribs compressedRibs() {
        return sags() ? box.strength().topRibs() : box.strength().bottomRibs();
    }

    /** The depth is measured from the compression flange. */
    private double stress(double moment, double depth) {
        BoxSection section = box.section();
        return moment
                * ((sags() ? section.centroid() : section.height() - section.centroid()) - depth)
                / section.inertia();
    }

    /** Bredt's formula gives the shear flow, q = T / 2 A. */
    private double torsionFlow(Calculation work) {
        return work.step(
                "Shear flow from the torque",
                Math.abs(box.strength().torque().given().orElse(0.0))
                        / (2 * box.section().enclosedArea()),
                Unit.LINE_LOAD);
    }

    /** A compression flange with ribs needs their inputs as well as these others. */
    private void requireRibs(Input<?>... others) {
        List<Input<?>> needs = new ArrayList<>(List.of(others));
        if (compressed().ribArea() > 0) {
            needs.addAll(List.of(
                    compressedRibs().count(),
                    compressedRibs().inertia(),
                    box.strength().stiffenerSpacing()));
        }
        Unavailable.unlessGiven(needs.toArray(Input<?>[]::new));
    }

    /** The ribs' area is spread over the whole flange, so only its share between the webs counts here. */
    private StiffenedPlate flange() {
        BoxSection.BoxFlange flange = compressed();
        int count = flange.ribArea() > 0 ? compressedRibs().count().get() : 0;
        double area = flange.ribArea() * flange.width() / flange.fullWidth() / count;
        PlateSection section = box.steel().plate(flange.width(), flange.thickness());
        return plate(
                section,
                IntStream.rangeClosed(1, count)
                        .mapToObj(k -> Rib.of(
                                flange.width() * k / (count + 1),
                                compressedRibs().inertia().get(),
                                area,
                                section)));
    }

    private StiffenedPlate plate(PlateSection section, Stream<Rib> ribs) {
        double length = box.strength().stiffenerSpacing().get();
        return new StiffenedPlate(section.depth(), section.thickness(), length, ribs.toList(), box.steel());
    }

    private StiffenedPlate web() {
        BoxSection section = box.section();
        double stretch = section.webLength() / section.height();
        List<BoxGirder.WebRib> given = box.strength().webRibs();
        double area = section.web().ribArea() / given.size();
        PlateSection sloping =
                box.steel().plate(section.webLength(), section.web().thickness());
        StiffenedPlate web =
                plate(sloping, given.stream().map(rib -> Rib.of(rib.depth() * stretch, rib.inertia(), area, sloping)));
        return sags() ? web : web.mirrored();
    }

    private CheckValues flangeInteraction(Calculation work) {
        requireRibs(box.steel().givenYield(), forces().moment(), box.strength().stiffenerSpacing());
        PlateStrength flange = new PlateStrength(flange(), work);
        double sigma = stress(forces().moment().get(), 0);
        double tau = work.step("τ", torsionFlow(work) / compressed().thickness(), Unit.STRESS);
        work.note("Shear lag, the overhangs' own buckling and the flange's shear from bending are not included.");
        return flange.interaction(
                        sigma,
                        sigma,
                        tau > 0 ? tau / flange.shearBucklingWithRibs() : 0,
                        flange::compression,
                        flange::bending)
                .outcome(work);
    }

    private CheckValues webInteraction(Calculation work) {
        Unavailable.unlessGiven(
                box.steel().givenYield(),
                forces().moment(),
                forces().shear(),
                box.strength().stiffenerSpacing());
        BoxSection section = box.section();
        StiffenedPlate plate = web();
        PlateStrength web = new PlateStrength(plate, work);
        double first = stress(forces().moment().get(), 0);
        double second = stress(forces().moment().get(), section.height());
        // A sloping web carries more than half the shear, but is longer in the same proportion.
        double tau = work.step(
                "τ",
                (forces().shear().get() / (2 * section.height()) + torsionFlow(work)) / plate.thickness(),
                Unit.STRESS);
        work.note("The stresses are elastic, with no moment passed to the flanges. The tension field is"
                + " kept, as in reading B.");
        return web.interaction(first, second, tau / web.unanchoredShear(), web::compression, web::bending)
                .outcome(work);
    }

    private CheckValues highwayFlange(Calculation work) {
        BoxSection.BoxFlange flange = compressed();
        boolean ribbed = flange.ribArea() > 0;
        Unavailable.unlessGiven(box.grade(), ribbed ? compressedRibs().count() : box.grade());
        HighwayCurves curves = HighwayCurves.of(box.steel(), box.grade().get(), flange.thickness(), work);
        double panels = work.step("Panels n", ribbed ? compressedRibs().count().get() + 1 : 1);
        double ratio = work.step(
                "b / (t f n)",
                flange.width() / (flange.thickness() * box.strength().gradientFactor() * panels));
        work.step("R", curves.plateSlenderness(ratio));
        work.noteIf(ribbed, "The curve assumes ribs stiff enough to stay straight.");
        return work.resists(
                ribbed ? curves.stiffenedPlate(ratio) : curves.plate(ratio),
                forces().moment().map(moment -> stress(moment, 0)));
    }

    private CheckValues tension(Calculation work) {
        BoxSection section = box.section();
        double thickness = (sags() ? section.bottom() : section.top()).thickness();
        return work.resists(
                HighwayCurves.of(box.steel(), box.grade().get(), thickness, work)
                        .cap(),
                forces().moment().map(moment -> Math.abs(stress(moment, section.height()))));
    }

    private CheckValues bending(Calculation work) {
        BoxSection section = box.section();
        Unavailable.unless(
                section.isRectangle()
                        && Math.abs(section.top().area() / section.bottom().area() - 1) <= 1e-9,
                "The flanges are unequal, and this is for doubly symmetric sections.");
        requireRibs(box.steel().givenYield(), box.strength().stiffenerSpacing());
        double flange = work.step("σultf", new PlateStrength(flange(), new Calculation()).compression(), Unit.STRESS);
        double web = work.step("σultw", new PlateStrength(web(), new Calculation()).bending(), Unit.STRESS);
        double areas = work.step("Af / Aw, with both webs", compressed().area() / (2 * section.webArea()));
        return work.compared(BendingStrength.redistributedStress(flange, web, areas) / stress(1, 0), forces().moment());
    }
}
