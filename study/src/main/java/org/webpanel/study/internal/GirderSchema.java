package org.webpanel.study.internal;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** These tables add the keys of [girder] and [box] to the {@link Schema}. */
final class GirderSchema {
    static final List<String> FIBRE_TABLES = List.of(
            "creep",
            "shrinkage",
            "temperature",
            "prestress",
            "limit",
            "creep_limit",
            "shrinkage_limit",
            "temperature_limit");

    private GirderSchema() {}

    static Map<String, List<String>> tables() {
        Map<String, List<String>> tables = new TreeMap<>();
        tables.put(
                "girder",
                List.of(
                        "unbraced_length",
                        "moment",
                        "shear",
                        "service_moment",
                        "service_shear",
                        "grade",
                        "moment_ratio",
                        "transverse_stiffeners",
                        "slab",
                        "composite"));
        tables.put("girder.transverse_stiffeners", List.of("count", "inertia", "torsion_constant"));
        tables.put("girder.slab", List.of("span", "support", "direction", "wheel_load", "prestressed", "bridge"));
        tables.put(
                "girder.composite",
                Stream.concat(
                                Stream.of("deck", "moments", "safety_factor", "steel_resistance", "concrete_strength"),
                                FIBRE_TABLES.stream())
                        .toList());
        tables.put("girder.composite.deck", List.of("width", "thickness", "haunch"));
        tables.put("girder.composite.moments", List.of("steel", "dead", "live"));
        FIBRE_TABLES.forEach(name -> tables.put("girder.composite." + name, List.of("slab", "top", "bottom")));
        tables.put(
                "box",
                List.of(
                        "top",
                        "bottom",
                        "web",
                        "diaphragms",
                        "load",
                        "equivalent_span",
                        "rules",
                        "grade",
                        "forces",
                        "stiffener_spacing",
                        "gradient_factor"));
        for (String flange : List.of("box.top", "box.bottom")) {
            tables.put(flange, List.of("width", "thickness", "overhang", "rib_area", "ribs", "rib_inertia"));
        }
        tables.put("box.web", List.of("height", "thickness", "rib_area", "stiffeners"));
        tables.put("box.web.stiffeners.*", List.of("y", "inertia"));
        tables.put(
                "box.diaphragms",
                List.of("spacing", "panels", "thickness", "brace_area", "brace_radius", "allowable_stress"));
        tables.put("box.load", List.of("distributed", "point"));
        tables.put("box.forces", List.of("moment", "shear", "torque"));
        return tables;
    }
}
