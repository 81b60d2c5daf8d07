package org.webpanel.girder.internal.strength;

import org.webpanel.girder.internal.model.ISection;
import org.webpanel.girder.internal.model.PlateGirder;
import org.webpanel.girder.internal.sheet.Calculation;
import org.webpanel.girder.internal.sheet.CheckSheet;
import org.webpanel.girder.internal.sheet.DesignCheck.CheckValues;
import org.webpanel.girder.internal.sheet.Unavailable;
import org.webpanel.girder.internal.sheet.Unit;

/** These checks cover the ultimate moment and the compression flange. */
record BendingChecks(PlateGirder girder) {
    void enter(CheckSheet sheet) {
        sheet.require("bending_strength", "Bending strength", "JSCE 9.6", Unit.MOMENT, this::strength);
        sheet.inform(
                "bending_strength_basler",
                "Bending strength, Basler and Cooper",
                "JSCE 9.4",
                Unit.MOMENT,
                work -> work.compared(
                        BendingStrength.baslerCooper(girder, work),
                        girder.factored().moment()));
        sheet.require("flange_lateral_buckling", "Flange, lateral buckling", "JSCE 9.71", Unit.STRESS, this::lateral);
        sheet.require(
                "flange_torsional_buckling", "Flange, torsional buckling", "JSCE 9.34", Unit.STRESS, this::torsional);
        sheet.require(
                "flange_vertical_buckling", "Flange, vertical buckling: B/t", "JSCE 9.73", Unit.NONE, this::vertical);
    }

    private CheckValues strength(Calculation work) {
        work.noteIf(!girder.web().ribs().isEmpty() && !girder.transverse().areGiven(), PanelChecks.TOTAL_LEFT_OUT);
        return work.resists(
                BendingStrength.of(girder, work).moment(), girder.factored().moment());
    }

    private CheckValues lateral(Calculation work) {
        ISection section = BendingStrength.sectionOf(girder, girder.unbracedLength());
        return work.resists(
                flange(work).lateralStrength(girder.unbracedLength().get()),
                girder.factored().moment().map(section::topStress));
    }

    /** This is a local check of one plate, so it holds for unequal flanges and hybrid girders too. */
    private CheckValues torsional(Calculation work) {
        Unavailable.unlessGiven(girder.top(), girder.bottom(), girder.givenYield());
        return work.resists(
                flange(work).torsionalStrength(), girder.factored().moment().map(girder.section()::topStress));
    }

    private CheckValues vertical(Calculation work) {
        ISection section = BendingStrength.sectionOf(girder);
        return work.atMost(section.web().depthRatio(), flange(work).verticalLimit());
    }

    private CompressionFlange flange(Calculation work) {
        return new CompressionFlange(girder.top().get(), girder.web(), work);
    }
}
