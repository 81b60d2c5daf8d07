package org.webpanel.girder.internal.model;

import org.webpanel.solver.Flange;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.webpanel.girder.internal.sheet.Input;
import org.webpanel.girder.internal.sheet.Unavailable;

/**
 * A straight welded I-girder and the forces on one of its panels.
 *
 * @param web with its ribs measured from the top flange
 * @param momentRatio the smaller end moment of the unbraced length over the larger; 1 for a uniform moment
 */
public record PlateGirder(
        StiffenedPlate web,
        Input<Flange> top,
        Input<Flange> bottom,
        TransverseStiffeners transverse,
        Input<Double> unbracedLength,
        double momentRatio,
        Forces factored,
        Forces service,
        Input<Grade> grade) {
    /** Turned over if need be, so that the factored moment compresses its top flange. */
    public PlateGirder underFactoredLoad() {
        return compressedOnTop(factored.bending().or(service::bending));
    }

    /** Likewise for the service moment, which may have the other sign. */
    public PlateGirder underServiceLoad() {
        return compressedOnTop(service.bending().or(factored::bending));
    }

    private PlateGirder compressedOnTop(Optional<Double> moment) {
        return moment.orElse(0.0) >= 0
                ? this
                : new PlateGirder(
                        web.mirrored(),
                        /* top= */ bottom,
                        /* bottom= */ top,
                        transverse,
                        unbracedLength,
                        momentRatio,
                        factored,
                        service,
                        grade);
    }

    public DesignSteel steel() {
        return web.steel();
    }

    public ISection section() {
        Unavailable.unlessGiven(top, bottom);
        return new ISection(web, top.get(), bottom.get());
    }

    /** The web's. A flange has the same unless it has its own, so with this given all three are. */
    public Input<Double> givenYield() {
        return steel().givenYield();
    }

    /** Ends a check that is only for doubly symmetric sections. Flanges that are not given are no reason to. */
    public void requireEqualFlanges() {
        Unavailable.unless(
                !top.isGiven()
                        || !bottom.isGiven()
                        || (same(top.get().width(), bottom.get().width())
                                && same(top.get().thickness(), bottom.get().thickness())),
                "The flanges are unequal, and this is for doubly symmetric sections.");
    }

    /** Ends a check that is not for hybrid girders. */
    public void requireOneSteel() {
        Unavailable.unless(
                oneYieldStress(Stream.concat(Stream.of(givenYield()), flangeYields())),
                "The girder is hybrid, and this is for sections of one steel.");
    }

    /** Ends a check that takes a hybrid web, but not flanges of two steels. */
    public void requireOneFlangeSteel() {
        Unavailable.unless(
                oneYieldStress(flangeYields()),
                "The flanges are of different steels, and this is for doubly symmetric sections.");
    }

    private Stream<Input<Double>> flangeYields() {
        return Stream.of(top, bottom).flatMap(flange -> flange.given().stream()).map(steel()::givenYield);
    }

    private static boolean oneYieldStress(Stream<Input<Double>> yields) {
        List<Double> given = yields.flatMap(stress -> stress.given().stream()).toList();
        return given.stream().allMatch(stress -> same(stress, given.get(0)));
    }

    /** Equal but for the rounding of a conversion between units. */
    private static boolean same(double first, double second) {
        return Math.abs(first - second) <= 1e-9 * first;
    }
}
