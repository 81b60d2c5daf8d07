package org.webpanel.girder.internal.strength;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.webpanel.girder.internal.model.Forces;
import org.webpanel.girder.internal.model.ISection;
import org.webpanel.girder.internal.model.PlateGirder;
import org.webpanel.girder.internal.sheet.Calculation;
import org.webpanel.girder.internal.sheet.CheckSheet;
import org.webpanel.girder.internal.sheet.DesignCheck.CheckValues;
import org.webpanel.girder.internal.sheet.Input;
import org.webpanel.girder.internal.sheet.Unavailable;
import org.webpanel.girder.internal.sheet.Unit;
import org.webpanel.girder.internal.strength.OrthotropicPanel.LoadCase;

/**
 * These checks apply the elastic stresses of the factored forces to the web's panels. They take any stress ratio, so
 * they hold for unequal flanges too. They pass no moment to the flanges, which is the stricter reading of section
 * 9.7.3.
 */
record PanelChecks(PlateGirder girder) {
    static final String TOTAL_LEFT_OUT =
            "The total panel is left out, so the transverse stiffeners are taken as rigid.";

    /** The direct stresses are those at the web's edges, and the shear stress is the mean. */
    private record Stresses(double top, double bottom, double shear) {}

    void enter(CheckSheet sheet) {
        // Section 9.3.1 waives the single panel where it is the whole web.
        if (!girder.web().ribs().isEmpty()) {
            sheet.require(
                    "single_panel", "Single panels, elastic share, reading A", "JSCE 9.32", Unit.NONE, this::single);
        }
        sheet.require(
                "partial_panel", "Partial panel, elastic share", "JSCE 9.62, 9.52-9.61", Unit.NONE, this::partial);
        sheet.require("total_panel", "Total panel, elastic share", "JSCE 9.62, 9.63-9.69", Unit.NONE, this::total);
    }

    private Stresses stresses(Calculation work, Input<?>... others) {
        Forces forces = girder.factored();
        Unavailable.unlessGiven(
                List.of(girder.top(), girder.bottom(), girder.givenYield(), forces.moment(), forces.shear()), others);
        work.stricterReading();
        ISection section = girder.section();
        double moment = forces.moment().get();
        return new Stresses(
                work.step("σ at the compressed edge", section.stress(moment, 0), Unit.STRESS),
                work.step(
                        "σ at the other edge",
                        section.stress(moment, section.web().depth()),
                        Unit.STRESS),
                work.step("τ", forces.shear().get() / girder.web().area(), Unit.STRESS));
    }

    private CheckValues single(Calculation work) {
        Stresses stresses = stresses(work);
        return new PlateStrength(girder.web(), work)
                .worstSinglePanel(stresses.top, stresses.bottom, stresses.shear)
                .outcome(work);
    }

    private CheckValues partial(Calculation work) {
        Stresses stresses = stresses(work);
        PlateStrength web = new PlateStrength(girder.web(), work);
        return web.interaction(
                        stresses.top,
                        stresses.bottom,
                        stresses.shear / web.anchoredShear(web.tensionField()),
                        web::partialCompression,
                        web::partialBending)
                .outcome(work);
    }

    private CheckValues total(Calculation work) {
        Stresses stresses =
                stresses(work, girder.transverse().count(), girder.transverse().inertia());
        OrthotropicPanel panel = OrthotropicPanel.total(girder.web(), girder.transverse());
        ToDoubleFunction<LoadCase> strength = load -> panel.strength(load, "Total panel", work);
        return new PlateStrength(girder.web(), work)
                .interaction(
                        stresses.top,
                        stresses.bottom,
                        stresses.shear / strength.applyAsDouble(LoadCase.SHEAR),
                        () -> strength.applyAsDouble(LoadCase.COMPRESSION),
                        () -> strength.applyAsDouble(LoadCase.BENDING))
                .outcome(work);
    }
}
