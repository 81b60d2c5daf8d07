package org.webpanel.io.internal.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.webpanel.girder.internal.box.BoxGirder;
import org.webpanel.girder.internal.box.BoxSection;
import org.webpanel.girder.internal.box.DiaphragmRules;
import org.webpanel.girder.internal.model.DesignSteel;
import org.webpanel.girder.internal.model.Forces;
import org.webpanel.girder.internal.sheet.Input;
import org.webpanel.girder.internal.sheet.Unit;

/** This class reads [box], of which only the section is required. */
record BoxReader(GirderKeys keys) {
    /** The beam on springs is solved with a dense matrix, which stays quick up to this many panels. */
    private static final int MOST_PANELS = 200;

    BoxGirder box(DesignSteel steel) {
        BoxSection section = new BoxSection(flange("top"), flange("bottom"), web(), size("web", "height"));
        double shortest = section.height() / 20;
        String bound = "1/20 of the box's height";
        return new BoxGirder(
                section,
                steel,
                keys.grade("box.grade"),
                diaphragms(keys.lengthFrom("box.diaphragms.spacing", shortest, bound)),
                load(),
                keys.lengthFrom("box.equivalent_span", section.height(), "the box's height"),
                keys.word("box.rules", "paper", "handbook").equals("paper")
                        ? DiaphragmRules.PAPER
                        : DiaphragmRules.HANDBOOK,
                new BoxGirder.Strength(
                        new Forces(
                                keys.signed("box.forces.moment", Unit.MOMENT),
                                keys.signed("box.forces.shear", Unit.FORCE)),
                        keys.signed("box.forces.torque", Unit.MOMENT),
                        keys.lengthFrom("box.stiffener_spacing", shortest, bound),
                        ribs("box.top", section.top()),
                        ribs("box.bottom", section.bottom()),
                        webRibs(section.height()),
                        keys.ratio("box.gradient_factor", 1, 1, 3)));
    }

    /** The name is "width" for a flange and "height" for a web. */
    private double size(String plate, String name) {
        String key = "box." + plate;
        return keys.lengthFrom(key + "." + name, 5 * thickness(plate, name), "5 times the plate's thickness")
                .get();
    }

    private double thickness(String plate, String size) {
        String example = plate + " = { " + size + " = 2600, thickness = 14 }";
        keys.require("box", example, plate);
        keys.require("box." + plate, example, size, "thickness");
        return keys.lengthFrom("box." + plate + ".thickness", 0.1, "0.1 mm").get();
    }

    private BoxSection.BoxFlange flange(String plate) {
        String key = "box." + plate;
        return new BoxSection.BoxFlange(
                size(plate, "width"),
                thickness(plate, "width"),
                keys.notNegative(key + ".overhang", Unit.LENGTH),
                keys.notNegative(key + ".rib_area", Unit.AREA));
    }

    private BoxSection.BoxWeb web() {
        return new BoxSection.BoxWeb(thickness("web", "height"), keys.notNegative("box.web.rib_area", Unit.AREA));
    }

    private BoxGirder.Ribs ribs(String key, BoxSection.BoxFlange flange) {
        for (String name : List.of(".ribs", ".rib_inertia")) {
            keys.refuseUnless(
                    flange.ribArea() > 0,
                    key + name,
                    "describes ribs, but they have no area; add rib_area, or remove it");
        }
        return new BoxGirder.Ribs(keys.count(key + ".ribs", 1, 100), keys.positive(key + ".rib_inertia", Unit.INERTIA));
    }

    private List<BoxGirder.WebRib> webRibs(double height) {
        String example = "{ y = 2300, inertia = \"500 cm4\" }";
        List<BoxGirder.WebRib> ribs = new ArrayList<>();
        for (Entry rib : keys.find("box.web.stiffeners")
                .map(list -> list.list("[" + example + "]"))
                .orElse(List.of())) {
            keys.require(rib.key, example, "y", "inertia");
            double depth = height - keys.positive(rib.keyOf("y"), Unit.LENGTH).get();
            keys.check(
                    DoubleStream.concat(
                                            DoubleStream.of(0, height),
                                            ribs.stream().mapToDouble(BoxGirder.WebRib::depth))
                                    .allMatch(other -> Math.abs(other - depth) >= height / 50)
                            && depth > 0,
                    rib.keyOf("y"),
                    "must be inside the web, at least 1/50 of its height from each flange and other stiffener");
            ribs.add(new BoxGirder.WebRib(
                    depth, keys.positive(rib.keyOf("inertia"), Unit.INERTIA).get()));
        }
        return ribs;
    }

    private BoxGirder.Diaphragms diaphragms(Input<Double> spacing) {
        String key = "box.diaphragms.";
        keys.refuseUnless(
                !keys.has(key + "thickness"),
                key + "brace_area",
                "cannot stand beside thickness; give thickness for plates, or brace_area for X-braces");
        for (String name : List.of("brace_radius", "allowable_stress")) {
            keys.refuseUnless(
                    keys.has(key + "brace_area"),
                    key + name,
                    "is for X-braces; give brace_area in place of thickness, or remove it");
        }
        return new BoxGirder.Diaphragms(
                spacing,
                keys.count(key + "panels", 2, MOST_PANELS),
                keys.positive(key + "thickness", Unit.LENGTH),
                keys.positive(key + "brace_area", Unit.AREA),
                keys.positive(key + "brace_radius", Unit.LENGTH),
                keys.positive(key + "allowable_stress", Unit.STRESS));
    }

    /** Once either load is given, the other is zero unless it is given too. */
    private BoxGirder.DistortionLoad load() {
        Input<Double> distributed = keys.signed("box.load.distributed", Unit.LINE_LOAD);
        Input<Double> point = keys.signed("box.load.point", Unit.FORCE);
        if (!distributed.isGiven() && !point.isGiven()) {
            return new BoxGirder.DistortionLoad(Input.missing("box.load"), Input.missing("box.load"));
        }
        return new BoxGirder.DistortionLoad(
                Input.of(distributed.key(), distributed.given().orElse(0.0)),
                Input.of(point.key(), point.given().orElse(0.0)));
    }
}
