package org.webpanel.io.internal.casefile;

import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.webpanel.girder.internal.highway.Composite;
import org.webpanel.girder.internal.highway.Composite.Fibres;
import org.webpanel.girder.internal.highway.HighwayCurves;
import org.webpanel.girder.internal.highway.Slab;
import org.webpanel.girder.internal.sheet.Input;
import org.webpanel.girder.internal.sheet.Unit;

/** This class reads [girder.slab] and [girder.composite]. */
record DeckReader(GirderKeys keys) {
    private static final String SLAB = "girder.slab";
    private static final String COMPOSITE = "girder.composite";

    Input<Slab> slab() {
        return new Input<>(SLAB, keys.find(SLAB).map(table -> readSlab()));
    }

    private Slab readSlab() {
        keys.require(SLAB, "slab = { span = \"2.5 m\", support = \"continuous\" }", "span", "support");
        return new Slab(
                keys.lengthFrom(SLAB + ".span", 100, "100 mm").get(),
                Slab.SpanType.valueOf(keys.word(SLAB + ".support", "simple", "continuous", "end-span", "cantilever")
                        .replace('-', '_')
                        .toUpperCase(Locale.ROOT)),
                keys.word(SLAB + ".direction", "across", "along").equals("across"),
                wheelLoad(),
                keys.word(SLAB + ".prestressed", "false", "true").equals("true"),
                keys.word(SLAB + ".bridge", "steel", "concrete").equals("concrete"));
    }

    private double wheelLoad() {
        String key = SLAB + ".wheel_load";
        double load = keys.positive(key, Unit.FORCE)
                .given()
                .orElseGet(() -> keys.record(key, Slab.STANDARD_WHEEL, Unit.FORCE));
        keys.check(load >= 1000, key, "must be at least 1 kN (a bare number is in N)");
        return load;
    }

    Input<Composite> composite() {
        return new Input<>(COMPOSITE, keys.find(COMPOSITE).map(table -> readComposite()));
    }

    private Composite readComposite() {
        String deck = COMPOSITE + ".deck";
        String example = "deck = { width = 2400, thickness = 200 }";
        keys.require(COMPOSITE, example, "deck");
        keys.require(deck, example, "width", "thickness");
        Input<Fibres> limit = fibres("limit", keys::positive);
        return new Composite(
                new Composite.Deck(
                        keys.lengthFrom(deck + ".width", 100, "100 mm").get(),
                        keys.lengthFrom(deck + ".thickness", 10, "10 mm").get(),
                        keys.notNegative(deck + ".haunch", Unit.LENGTH)),
                new Composite.Moments(moment("steel"), moment("dead"), moment("live")),
                keys.ratio(COMPOSITE + ".safety_factor", HighwayCurves.SAFETY_FACTOR, 1, 10),
                keys.positive(COMPOSITE + ".steel_resistance", Unit.MOMENT),
                keys.positive(COMPOSITE + ".concrete_strength", Unit.STRESS),
                effect("creep", limit),
                effect("shrinkage", limit),
                effect("temperature", limit),
                fibres("prestress", keys::signed).given().orElse(Fibres.ZERO),
                limit);
    }

    private Input<Double> moment(String stage) {
        return keys.signed(COMPOSITE + ".moments." + stage, Unit.MOMENT);
    }

    private Composite.Effect effect(String name, Input<Fibres> usualLimit) {
        Input<Fibres> stress = fibres(name, keys::signed);
        Input<Fibres> limit = fibres(name + "_limit", keys::positive);
        return new Composite.Effect(stress, limit.isGiven() ? limit : usualLimit);
    }

    private Input<Fibres> fibres(String name, BiFunction<String, Unit, Input<Double>> reader) {
        String key = COMPOSITE + "." + name;
        ToDoubleFunction<String> stress =
                fibre -> reader.apply(key + "." + fibre, Unit.STRESS).get();
        return new Input<>(key, keys.find(key).map(table -> {
            keys.require(key, name + " = { slab = ..., top = ..., bottom = ... }", "slab", "top", "bottom");
            return new Fibres(
                    stress.applyAsDouble("slab"), stress.applyAsDouble("top"), stress.applyAsDouble("bottom"));
        }));
    }
}
