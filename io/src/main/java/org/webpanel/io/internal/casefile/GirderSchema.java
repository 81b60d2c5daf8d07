package org.webpanel.io.internal.casefile;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** These tables add the keys of [girder] and [box] to the {@link Schema}. */
final class GirderSchema {
    private static final String FIBRE_TABLES =
            "creep shrinkage temperature prestress limit creep_limit shrinkage_limit temperature_limit";

    private GirderSchema() {}

    static Map<String, String> keys() {
        Map<String, String> tables = new TreeMap<>();
        tables.put(
                "girder",
                "unbraced_length moment shear service_moment service_shear grade moment_ratio"
                        + " transverse_stiffeners slab composite");
        tables.put("girder.transverse_stiffeners", "count inertia torsion_constant");
        tables.put("girder.slab", "span support direction wheel_load prestressed bridge");
        tables.put("girder.composite", "deck moments safety_factor steel_resistance concrete_strength " + FIBRE_TABLES);
        tables.put("girder.composite.deck", "width thickness haunch");
        tables.put("girder.composite.moments", "steel dead live");
        List.of(FIBRE_TABLES.split(" ")).forEach(name -> tables.put("girder.composite." + name, "slab top bottom"));
        tables.put(
                "box",
                "top bottom web diaphragms load equivalent_span rules grade forces stiffener_spacing gradient_factor");
        for (String flange : List.of("box.top", "box.bottom")) {
            tables.put(flange, "width thickness overhang rib_area ribs rib_inertia");
        }
        tables.put("box.web", "height thickness rib_area stiffeners");
        tables.put("box.web.stiffeners.*", "y inertia");
        tables.put("box.diaphragms", "spacing panels thickness brace_area brace_radius allowable_stress");
        tables.put("box.load", "distributed point");
        tables.put("box.forces", "moment shear torque");
        return tables;
    }
}
