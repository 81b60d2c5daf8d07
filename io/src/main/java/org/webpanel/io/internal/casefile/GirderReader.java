package org.webpanel.io.internal.casefile;

import java.util.Optional;
import org.webpanel.girder.internal.Design;
import org.webpanel.girder.internal.model.DesignSteel;
import org.webpanel.girder.internal.model.Forces;
import org.webpanel.girder.internal.model.PlateGirder;
import org.webpanel.girder.internal.model.StiffenedPlate;
import org.webpanel.girder.internal.model.TransverseStiffeners;
import org.webpanel.girder.internal.sheet.Input;
import org.webpanel.girder.internal.sheet.Unit;
import org.webpanel.model.internal.FlatBar;
import org.webpanel.model.internal.member.MemberRatios;
import org.webpanel.model.internal.text.Names;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Flange;
import org.webpanel.solver.Material;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Stiffener;
import org.webpanel.solver.TransverseStiffener;

/** This class reads [girder], and joins it to the panel, flanges and stiffeners that a run would use. */
final class GirderReader {
    private final GirderKeys keys;
    private final DesignSteel steel;

    private GirderReader(Entry root, Units units) {
        keys = new GirderKeys(root, units);
        Material elastic = units.elasticMaterial();
        double modulus = keys.record("material.E", elastic.youngsModulus(), Unit.STRESS);
        double nu = keys.record("material.nu", elastic.poissonRatio(), Unit.NONE);
        double shear = keys.positive("material.G", Unit.STRESS)
                .given()
                .orElseGet(() -> keys.record("material.G", modulus / (2 * (1 + nu)), Unit.STRESS));
        keys.check(
                shear >= modulus / 4 && shear <= 0.6 * modulus,
                "material.G",
                "must be from 0.25 to 0.6 times E (a bare number is in MPa)");
        steel = new DesignSteel(
                keys.positive("material.yield", Unit.STRESS)
                        .given()
                        .map(elastic::withYieldStress)
                        .orElse(elastic),
                shear);
    }

    /** Only a box may be without a panel. */
    static GirderCase read(Entry root, Units units, Optional<Panel> panel) {
        GirderReader reader = new GirderReader(root, units);
        GirderKeys keys = reader.keys;
        Optional<PlateGirder> girder = panel.map(reader::girder);
        DeckReader deck = new DeckReader(keys);
        Design design = new Design(
                girder,
                deck.slab(),
                deck.composite(),
                keys.find("box").map(table -> new BoxReader(keys).box(reader.steel)));
        return new GirderCase(design, keys.read());
    }

    private PlateGirder girder(Panel panel) {
        return new PlateGirder(
                web(panel),
                flange(panel, Edge.TOP),
                flange(panel, Edge.BOTTOM),
                transverse(panel),
                keys.positive("girder.unbraced_length", Unit.LENGTH),
                keys.ratio("girder.moment_ratio", 1, -1, 1),
                forces("girder."),
                forces("girder.service_"),
                keys.grade("girder.grade"));
    }

    /**
     * Where [girder] gives no second moment of area, the bar of [transverse] gives it, and its torsion constant too.
     */
    private TransverseStiffeners transverse(Panel panel) {
        String table = "girder.transverse_stiffeners.";
        Input<Integer> count = keys.count(table + "count", 1, 1000);
        Input<Double> inertia = keys.positive(table + "inertia", Unit.INERTIA);
        double torsion = keys.notNegative(table + "torsion_constant", Unit.INERTIA);
        if (inertia.isGiven() || panel.transverse().isEmpty()) {
            return new TransverseStiffeners(count, inertia, torsion);
        }
        TransverseStiffener stiffener = panel.transverse().get();
        FlatBar bar = new FlatBar(
                keys.record("transverse.width", stiffener.width(), Unit.LENGTH),
                keys.record("transverse.thickness", stiffener.thickness(), Unit.LENGTH));
        int sides = keys.record("transverse.sides", stiffener.sides(), Unit.NONE);
        return new TransverseStiffeners(
                count,
                Input.of(
                        inertia.key(),
                        keys.record(inertia.key(), bar.stiffenerInertia(sides, panel.thickness()), Unit.INERTIA)),
                keys.has(table + "torsion_constant")
                        ? torsion
                        : keys.record(table + "torsion_constant", sides * bar.torsionConstant(), Unit.INERTIA));
    }

    private Forces forces(String prefix) {
        return new Forces(keys.signed(prefix + "moment", Unit.MOMENT), keys.signed(prefix + "shear", Unit.FORCE));
    }

    /** The panel's own reader has read these values, so they are only listed here. */
    private StiffenedPlate web(Panel panel) {
        keys.record("panel.length", panel.length(), Unit.LENGTH);
        keys.record("panel.depth", panel.depth(), Unit.LENGTH);
        keys.record("panel.thickness", panel.thickness(), Unit.LENGTH);
        int number = 1;
        for (Stiffener stiffener : panel.stiffeners()) {
            MemberRatios ratios = MemberRatios.of(stiffener, panel);
            String key = "stiffener." + number++;
            keys.record(key + ".y", stiffener.y(), Unit.LENGTH);
            keys.record(key + ".gamma", ratios.gamma(), Unit.NONE);
            keys.record(key + ".delta", ratios.delta(), Unit.NONE);
            keys.record(key + ".chi", ratios.chi(), Unit.NONE);
        }
        return StiffenedPlate.of(panel, steel.shearModulus());
    }

    private Input<Flange> flange(Panel panel, Edge edge) {
        String key = "flange." + Names.key(edge);
        panel.flange(edge).ifPresent(flange -> {
            keys.record(key + ".width", flange.width(), Unit.LENGTH);
            keys.record(key + ".thickness", flange.thickness(), Unit.LENGTH);
            flange.yieldStress().ifPresent(stress -> keys.record(key + ".yield", stress, Unit.STRESS));
        });
        return new Input<>(key, panel.flange(edge));
    }
}
