package org.webpanel.girder.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.webpanel.girder.internal.sheet.Input;
import org.webpanel.girder.internal.sheet.Unavailable;
import org.webpanel.solver.Flange;

/**
 * A straight welded I-girder is checked for the forces on one of its panels.
 *
 * @param web the web, with its ribs measured from the top flange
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
    /** The girder is turned over if need be, so that the factored moment compresses its top flange. */
    public PlateGirder underFactoredLoad() {
        return compressedOnTop(factored.bending().or(service::bending));
    }

    /** The service moment may have the other sign, and then the girder is turned the other way. */
    public PlateGirder underServiceLoad() {
        return compressedOnTop(service.bending().or(factored::bending));
    }

    private PlateGirder compressedOnTop(Optional<Double> moment) {
        if (moment.orElse(0.0) >= 0) {
            return this;
        }
        Input<Flange> upper = bottom;
        Input<Flange> lower = top;
        return new PlateGirder(
                web.mirrored(), upper, lower, transverse, unbracedLength, momentRatio, factored, service, grade);
    }

    public DesignSteel steel() {
        return web.steel();
    }

    public ISection section() {
        Unavailable.unlessGiven(top, bottom);
        return new ISection(web, top.get(), bottom.get());
    }

    /** A flange without a yield stress takes the web's, so all three are known once the web's is. */
    public Input<Double> givenYield() {
        return steel().givenYield();
    }

    /** Unequal flanges end a check that is for doubly symmetric sections. Missing flanges do not. */
    public void requireEqualFlanges() {
        Unavailable.unless(
                !top.isGiven()
                        || !bottom.isGiven()
                        || (same(top.get().width(), bottom.get().width())
                                && same(top.get().thickness(), bottom.get().thickness())),
                "The flanges are unequal, and this is for doubly symmetric sections.");
    }

    /** A hybrid girder ends a check that is for sections of one steel. */
    public void requireOneSteel() {
        Unavailable.unless(
                oneYieldStress(Stream.concat(Stream.of(givenYield()), flangeYields())),
                "The girder is hybrid, and this is for sections of one steel.");
    }

    /** Flanges of two steels end the check, but a hybrid web does not. */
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

    /** A conversion between units may leave equal values this far apart. */
    private static boolean same(double first, double second) {
        return Math.abs(first - second) <= 1e-9 * first;
    }
}
