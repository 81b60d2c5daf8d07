package org.webpanel.girder.internal.highway;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.webpanel.girder.internal.highway.Composite.Fibres;
import org.webpanel.girder.internal.model.PlateGirder;
import org.webpanel.girder.internal.sheet.Calculation;
import org.webpanel.girder.internal.sheet.CheckSheet;
import org.webpanel.girder.internal.sheet.DesignCheck.CheckValues;
import org.webpanel.girder.internal.sheet.Input;
import org.webpanel.girder.internal.sheet.RowGroup;
import org.webpanel.girder.internal.sheet.Unavailable;
import org.webpanel.girder.internal.sheet.Unit;

/** A composite girder's stresses are added fibre by fibre, and each row gives its worst fibre. */
public record CompositeChecks(PlateGirder girder, Composite composite) {
    private static final List<String> FIBRES = List.of("Slab", "Top flange", "Bottom flange");

    /** The girder must be the right way up, with the deck on its top flange. */
    public static void enter(PlateGirder girder, Input<Composite> composite, CheckSheet sheet) {
        if (composite.isGiven()) {
            new CompositeChecks(girder, composite.get()).enter(sheet);
        } else {
            sheet.offer("composite", "Composite girder", "JSHB 11", composite);
        }
    }

    private void enter(CheckSheet sheet) {
        sheet.require("composite_steel", "Composite: the steel alone", "JSHB 11.1.4", Unit.MOMENT, this::steelAlone);
        RowGroup rows = new RowGroup(sheet, "composite_", "Composite: ", "JSHB ", Unit.STRESS);
        rows.require("loads", "dead and live load", "11.1.5", this::loads);
        rows.require("creep", "with creep", "11.1.7", work -> withEffects(1, work));
        rows.require("shrinkage", "with shrinkage", "11.1.10", work -> withEffects(2, work));
        rows.require("temperature", "with temperature", "11.1.13", work -> withEffects(3, work));
        rows.require("yield", "safety against yield", "11.1.16, 11.2", this::yielding);
    }

    private CheckValues steelAlone(Calculation work) {
        Input<Double> moment = composite.moments().steel();
        Unavailable.unlessGiven(composite.steelResistance(), moment);
        work.step("Ms", moment.get(), Unit.MOMENT);
        return work.atLeast(
                composite.steelResistance().get(),
                work.step("Safety factor", composite.safetyFactor()) * Math.abs(moment.get()));
    }

    private CheckValues loads(Calculation work) {
        double factor = composite.safetyFactor();
        Fibres sum = fromLoads(1, factor, factor, List.of(composite.limit()), work);
        return worst(sum, composite.limit().get(), work);
    }

    /**
     * Each of the three effects comes on top of those before it. Only the last carries the safety factor, as printed.
     */
    private CheckValues withEffects(int count, Calculation work) {
        List<Composite.Effect> effects = effects().subList(0, count);
        Input<Fibres> limit = effects.get(count - 1).limit();
        List<Input<?>> needs = new ArrayList<>(List.of(limit));
        effects.forEach(effect -> needs.add(effect.stress()));
        Fibres sum = fromLoads(1, 1, 1, needs, work);
        for (int k = 0; k < count; k++) {
            sum = sum.plus(
                    k == 2 ? composite.safetyFactor() : 1,
                    effects.get(k).stress().get());
        }
        return worst(sum, limit.get(), work);
    }

    /** The printed sum, 11.1.17, lacks the load factors that section 11.2 gives. */
    private CheckValues yielding(Calculation work) {
        List<Input<?>> needs = new ArrayList<>(List.of(composite.concreteStrength()));
        Stream.of(girder.top(), girder.bottom())
                .forEach(flange ->
                        needs.add(flange.given().map(girder.steel()::givenYield).orElse(girder.givenYield())));
        effects().forEach(effect -> needs.add(effect.stress()));
        Fibres sum = fromLoads(1.3, 1.3, 2.0, needs, work);
        for (Composite.Effect effect : effects()) {
            sum = sum.plus(1, effect.stress().get());
        }
        return worst(
                sum,
                new Fibres(
                        0.6 * composite.concreteStrength().get(),
                        girder.steel().givenYield(girder.top().get()).get(),
                        girder.steel().givenYield(girder.bottom().get()).get()),
                work);
    }

    private List<Composite.Effect> effects() {
        return List.of(composite.creep(), composite.shrinkage(), composite.temperature());
    }

    /** The sum holds the prestress and the three moments, each with its factor. */
    private Fibres fromLoads(double onSteel, double onDead, double onLive, List<Input<?>> others, Calculation work) {
        Composite.Moments moments = composite.moments();
        Unavailable.unlessGiven(others, girder.top(), girder.bottom(), moments.steel(), moments.dead(), moments.live());
        CompositeSection section = new CompositeSection(girder.section(), composite.deck());
        Unavailable.unless(
                moments.dead().get() >= 0 && moments.live().get() >= 0,
                "This is for sagging moments, which compress the slab.");
        Unavailable.unless(
                section.isDeckCompressed(),
                "The neutral axis is in the slab, and this is for a slab wholly in compression.");
        work.step("Is", section.steel().inertia(), Unit.INERTIA);
        work.step("Iv, with n = 7", section.inertia(), Unit.INERTIA);
        work.step("Neutral axis below the top of the web", section.neutralAxis(), Unit.LENGTH);
        Fibres lockedIn = section.lockedIn(moments.steel().get());
        double equivalent = lockedIn.bottom() / section.stresses(1).bottom();
        work.step("Ms as a composite moment, at the bottom flange, 11.1.2", equivalent, Unit.MOMENT);
        Fibres dead = section.stresses(moments.dead().get());
        Fibres live = section.stresses(moments.live().get());
        return composite
                .prestress()
                .plus(onSteel, recorded("σs", lockedIn, work))
                .plus(onDead, recorded("σ from dead load", dead, work))
                .plus(onLive, recorded("σ from live load", live, work));
    }

    private static Fibres recorded(String name, Fibres stresses, Calculation work) {
        for (int k = 0; k < FIBRES.size(); k++) {
            work.step(FIBRES.get(k) + ": " + name, stresses.toArray()[k], Unit.STRESS);
        }
        return stresses;
    }

    private static CheckValues worst(Fibres sum, Fibres limit, Calculation work) {
        Unavailable.unless(sum.slab() >= 0, "The slab is in tension, and this is for a slab in compression.");
        double[] stresses = recorded("sum", sum, work).toArray();
        double[] limits = recorded("limit", limit, work).toArray();
        int worst =
                Collections.max(List.of(0, 1, 2), Comparator.comparingDouble(k -> Math.abs(stresses[k]) / limits[k]));
        work.note("The " + FIBRES.get(worst).toLowerCase(Locale.ROOT) + " governs.");
        return work.atMost(Math.abs(stresses[worst]), limits[worst]);
    }
}
