package org.webpanel.girder.internal.strength;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.webpanel.girder.internal.model.Forces;
import org.webpanel.girder.internal.model.ISection;
import org.webpanel.girder.internal.model.PlateGirder;
import org.webpanel.girder.internal.sheet.Calculation;
import org.webpanel.girder.internal.sheet.CheckSheet;
import org.webpanel.girder.internal.sheet.DesignCheck.CheckValues;
import org.webpanel.girder.internal.sheet.Diagram;
import org.webpanel.girder.internal.sheet.Diagram.DataSeries;
import org.webpanel.girder.internal.sheet.Diagram.SeriesStyle;
import org.webpanel.girder.internal.sheet.Input;
import org.webpanel.girder.internal.sheet.RowGroup;
import org.webpanel.girder.internal.sheet.Unavailable;
import org.webpanel.girder.internal.sheet.Unit;
import org.webpanel.girder.internal.strength.Interaction.InteractionRule;

/** These checks cover bending with shear. */
record InteractionChecks(PlateGirder girder) {
    private static final int RAYS = 360;

    void enter(CheckSheet sheet) {
        enter(sheet, ShearReading.B);
        if (readingsDiffer()) {
            enter(sheet, ShearReading.A);
        }
        sheet.inform(
                "bending_shear_basler",
                "Largest moment beside this shear, Basler",
                "JSCE 9.24",
                Unit.MOMENT,
                this::basler);
        sheet.plot(this::diagram);
    }

    private boolean readingsDiffer() {
        return !girder.web().ribs().isEmpty();
    }

    private void enter(CheckSheet sheet, ShearReading reading) {
        String id = reading.idSuffix;
        String label = readingsDiffer() ? ", " + reading.label : "";
        RowGroup rows = new RowGroup(sheet, "bending_shear", "Bending with shear", "JSCE ", Unit.NONE);
        rows.require(id, label, "9.76", rule(InteractionRule.FOURTH_POWER, reading));
        rows.require(
                "_redistributed" + id, ", redistributed" + label, "9.75", rule(InteractionRule.REDISTRIBUTED, reading));
        rows.require("_elastic" + id, ", elastic share" + label, "9.75", rule(InteractionRule.ELASTIC_SHARE, reading));
    }

    private Function<Calculation, CheckValues> rule(InteractionRule rule, ShearReading reading) {
        return work -> rule(rule, reading, work);
    }

    /** The strengths' own working stands under their own rows. */
    private Interaction interaction(ShearReading reading, Input<?>... forces) {
        ISection section = BendingStrength.sectionOf(
                girder,
                Stream.concat(Stream.of(girder.unbracedLength()), Arrays.stream(forces))
                        .toArray(Input<?>[]::new));
        return new Interaction(
                section, BendingStrength.of(girder, new Calculation()), reading.strength(girder, new Calculation()));
    }

    private CheckValues rule(InteractionRule rule, ShearReading reading, Calculation work) {
        Forces forces = girder.factored();
        Interaction interaction = interaction(reading, forces.moment(), forces.shear());
        double moment = forces.moment().get();
        double shear = forces.shear().get();
        if (reading == ShearReading.A || rule == InteractionRule.ELASTIC_SHARE) {
            work.stricterReading();
        }
        double bending = work.step("M / Mult", moment / interaction.bending().moment());
        work.step("V / Vult", shear / interaction.shearStrength());
        if (rule != InteractionRule.FOURTH_POWER) {
            work.step("Mw", interaction.webMoment(rule, moment), Unit.MOMENT);
            work.step("Multw", interaction.webStrength(), Unit.MOMENT);
        }
        double left = work.step(
                rule == InteractionRule.FOURTH_POWER ? "(M / Mult)⁴ + (V / Vult)⁴" : "(Mw / Multw)² + (V / Vult)²",
                interaction.leftSide(rule, moment, shear));
        work.noteIf(
                bending > 1 && left <= 1, "The left side is within 1, but the moment exceeds the bending strength.");
        return work.leftSide(left, interaction.utilisation(rule, moment, shear));
    }

    private CheckValues basler(Calculation work) {
        Interaction interaction = interaction(ShearReading.B, girder.factored().shear());
        double shear = girder.factored().shear().get();
        Unavailable.unless(
                work.step("V / Vult", shear / interaction.shearStrength()) <= 1,
                "The shear alone exceeds the shear strength.");
        work.step("Mpr", Interaction.flangesPlasticMoment(interaction.section()), Unit.MOMENT);
        work.step("Mp", interaction.plasticMoment(), Unit.MOMENT);
        return work.compared(interaction.baslerMoment(shear), girder.factored().moment());
    }

    private Diagram diagram() {
        Interaction interaction = interaction(ShearReading.B);
        List<DataSeries> series = new ArrayList<>(List.of(
                boundary("9.76", SeriesStyle.CURVE, interaction, InteractionRule.FOURTH_POWER),
                boundary("9.75, redistributed", SeriesStyle.CURVE, interaction, InteractionRule.REDISTRIBUTED),
                boundary("9.75, elastic share", SeriesStyle.CURVE, interaction, InteractionRule.ELASTIC_SHARE)));
        double[] shears = Diagram.evenly(0, interaction.shearStrength(), RAYS);
        series.add(new DataSeries(
                "9.24, Basler",
                SeriesStyle.CURVE,
                DoubleStream.concat(Arrays.stream(shears).map(interaction::baslerMoment), DoubleStream.of(0))
                        .map(Unit.MOMENT::shown)
                        .toArray(),
                DoubleStream.concat(Arrays.stream(shears), DoubleStream.of(interaction.shearStrength()))
                        .map(Unit.FORCE::shown)
                        .toArray()));
        if (readingsDiffer()) {
            series.add(boundary(
                    "9.76, reading A", SeriesStyle.GUIDE, interaction(ShearReading.A), InteractionRule.FOURTH_POWER));
        }
        Forces forces = girder.factored();
        if (forces.moment().isGiven() && forces.shear().isGiven()) {
            series.add(DataSeries.point(
                    "Design point",
                    Unit.MOMENT.shown(forces.moment().get()),
                    Unit.FORCE.shown(forces.shear().get())));
        }
        return new Diagram(
                "interaction",
                "Bending with shear",
                "JSCE equations" + (readingsDiffer() ? "; shear strength by reading B unless marked" : ""),
                "Moment M (kNm)",
                "Shear V (kN)",
                series);
    }

    /** The boundary joins the points at which rays from the origin meet the rule. */
    private static DataSeries boundary(String name, SeriesStyle kind, Interaction interaction, InteractionRule rule) {
        double[] x = new double[RAYS + 1];
        double[] y = new double[RAYS + 1];
        for (int k = 0; k <= RAYS; k++) {
            double moment = interaction.bending().moment() * k / RAYS;
            double shear = interaction.shearStrength() * (RAYS - k) / RAYS;
            double utilisation = interaction.utilisation(rule, moment, shear);
            x[k] = Unit.MOMENT.shown(moment / utilisation);
            y[k] = Unit.FORCE.shown(shear / utilisation);
        }
        return new DataSeries(name, kind, x, y);
    }
}
