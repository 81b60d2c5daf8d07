package org.webpanel.io.internal.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.member.BeamSection;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;

/** Reads {@code [load]}, which gives either stresses or the forces on the girder's section. */
final class LoadReader {
    /** A force that causes less than this stress, in MPa, was probably meant in a unit a thousand times as large. */
    private static final double LEAST_STRESS = 0.2;

    /** No structural steel carries this stress, in MPa. */
    private static final double GREATEST_STRESS = 1500;

    /** This pressure, in MPa, is that of 100 m of water. */
    private static final double GREATEST_PRESSURE = 1;

    private final Entry root;
    private final Entry table;

    LoadReader(Entry root) {
        this.root = root;
        table = root.require("load", "[load] with sigma = 150");
    }

    /** The panel is asked for only if its section is needed, since a box may stand without one. */
    Load read(Supplier<Panel> panel) {
        refuseBoth("moment", "sigma", "give the moment, or sigma and psi");
        refuseBoth("moment", "psi", "remove psi, which follows from the section, or give sigma in place of the moment");
        refuseBoth("shear", "tau", "give one of the two");
        if (Stream.of("moment", "shear", "tau", "pressure").noneMatch(table.members::containsKey)) {
            table.require("sigma", "sigma = 150, or give moment, shear, tau or pressure");
        }
        Units units = new Units(root);
        boolean bySection = has("moment") || root.find("transverse").isPresent();
        Load ofForces = bySection || has("shear")
                ? BeamSection.loadOf(
                        panel.get(), force("moment", GirderQuantity.MOMENT), force("shear", GirderQuantity.FORCE))
                : Load.bending(0);
        return new Load(
                table.find("sigma").map(units::stress).orElse(ofForces.sigma()),
                table.find("psi").map(Entry::number).orElse(bySection ? ofForces.psi() : -1),
                table.find("tau").map(units::stress).orElse(ofForces.tau()),
                table.find("pressure")
                        .map(entry -> new Units(root, entry.key).stress(entry))
                        .orElse(0.0));
    }

    private boolean has(String name) {
        return table.find(name).isPresent();
    }

    private void refuseBoth(String force, String stress, String remedy) {
        if (has(force) && has(stress)) {
            throw table.closestTo(force).fault("cannot stand beside " + stress + "; " + remedy);
        }
    }

    private double force(String name, GirderQuantity quantity) {
        double value = table.find(name)
                .map(entry -> new Units(root).of(quantity, entry))
                .orElse(0.0);
        if (value != 0 && !(Math.abs(value) >= 1e-6 && Math.abs(value) <= 1e18)) {
            throw table.closestTo(name)
                    .fault("must be zero, or from 1e-6 to 1e18 in size, in N and mm, as in " + quantity.example);
        }
        return value;
    }

    /** Warns of a force or a pressure whose size suggests a wrong unit. */
    List<String> warnings(Load load) {
        List<String> warnings = new ArrayList<>();
        checkSize("moment", load.sigma(), "N mm", GirderQuantity.MOMENT).ifPresent(warnings::add);
        checkSize("shear", load.tau(), "N", GirderQuantity.FORCE).ifPresent(warnings::add);
        if (Math.abs(load.pressure()) >= GREATEST_PRESSURE) {
            warnings.add("load.pressure is " + Numbers.brief(load.pressure()) + " MPa, far more than a web usually"
                    + " carries. A bare number is in MPa; write a unit, as in \"5 kPa\".");
        }
        return warnings;
    }

    private Optional<String> checkSize(String name, double stress, String unit, GirderQuantity quantity) {
        double size = Math.abs(stress);
        return table.find(name)
                .filter(entry -> size > GREATEST_STRESS || (size > 0 && size < (entry.isText() ? 1 : 5) * LEAST_STRESS))
                .map(entry -> entry.key + " gives a stress of " + Numbers.rounded(size, 3) + " MPa, so its unit may be"
                        + " wrong. A bare number is in " + unit + "; write a unit, as in " + quantity.example + ".");
    }
}
