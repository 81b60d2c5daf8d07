package org.webpanel.girder.internal.strength;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.webpanel.girder.internal.model.DesignSteel;
import org.webpanel.girder.internal.model.StiffenedPlate;
import org.webpanel.girder.internal.sheet.Calculation;
import org.webpanel.girder.internal.sheet.Unit;
import org.webpanel.girder.internal.strength.OrthotropicPanel.LoadCase;

/** Each method gives a stiffened plate's strength under one stress alone, and records its working. */
public record PlateStrength(StiffenedPlate plate, Calculation work) {
    private static final String PARTIAL = "Partial panel";

    /** Equation 9.59, or 9.29 with no ribs, gives the whole depth's strength as a stress at its edge. */
    public double partialBending() {
        return plate.ribs().isEmpty()
                ? direct(0, -1)
                : OrthotropicPanel.partial(plate).strength(LoadCase.BENDING, PARTIAL, work);
    }

    /** The weakest of the partial panel and the single panels sets sigma_ultw, as a stress at the web's edge. */
    public double bending() {
        double least = partialBending();
        for (int k = 0; k <= plate.ribs().size() && !plate.ribs().isEmpty(); k++) {
            StiffenedPlate.SubPanel subPanel = plate.subPanels().get(k);
            double share = 1 - 2 * subPanel.from() / plate.depth();
            if (share > 0) {
                double atEdge = direct(k, (1 - 2 * subPanel.to() / plate.depth()) / share) / share;
                least = Math.min(
                        least, work.step(name(k) + "strength as a stress at the web's edge", atEdge, Unit.STRESS));
            }
        }
        return least;
    }

    /** Equation 9.55 gives the partial panel's strength in compression. */
    public double partialCompression() {
        return OrthotropicPanel.partial(plate).strength(LoadCase.COMPRESSION, PARTIAL, work);
    }

    /** The partial panel or the widest single panel governs in uniform compression. */
    public double compression() {
        return Math.min(partialCompression(), direct(widestSubPanel(), 1));
    }

    private double direct(int subPanel, double psi) {
        SinglePanel panel = SinglePanel.of(plate, plate.subPanels().get(subPanel));
        work.step(name(subPanel) + "ψ", psi);
        work.step(name(subPanel) + "k, 9.28", SinglePanel.directCoefficient(psi));
        work.step(name(subPanel) + "λ", panel.directSlenderness(psi));
        return work.step(name(subPanel) + "strength, 9.29", panel.directStrength(psi), Unit.STRESS);
    }

    /** All single panels have one length, so the widest is the weakest and sets tau_cr. */
    public double shearBuckling() {
        int subPanel = widestSubPanel();
        SinglePanel panel = SinglePanel.of(plate, plate.subPanels().get(subPanel));
        work.step(name(subPanel) + "ks, 9.30", panel.shearCoefficient());
        work.step(name(subPanel) + "λs", panel.shearSlenderness());
        return work.step("τcr, 9.31", panel.shearStrength(), Unit.STRESS);
    }

    /** The single panels or the smeared plate govern, and no tension field is counted. */
    public double shearBucklingWithRibs() {
        double single = shearBuckling();
        return plate.ribs().isEmpty()
                ? single
                : Math.min(single, OrthotropicPanel.partial(plate).strength(LoadCase.SHEAR, PARTIAL, work));
    }

    TensionField tensionField() {
        return new TensionField(
                work.step("α = a / B", plate.aspect()),
                shearBuckling() / plate.steel().shearYield());
    }

    /** Equation 9.61 applies to a plate girder's web, whose flanges anchor the tension field. */
    double anchoredShear(TensionField field) {
        return withField(field, field.designShear(), "Partial panel: τ, 9.61");
    }

    /** A box girder's thin flanges do not anchor the tension field. */
    public double unanchoredShear() {
        TensionField field = tensionField();
        return withField(field, field.unanchoredShear(), "Partial panel: τ, 9.12 with c = 0");
    }

    private double withField(TensionField field, double share, String name) {
        DesignSteel steel = plate.steel();
        work.step("σt, 9.60", field.designStress() * steel.yieldStress(), Unit.STRESS);
        return work.step(
                name,
                Math.min(steel.shearYield(), field.buckling() * steel.shearYield() + share * steel.yieldStress()),
                Unit.STRESS);
    }

    /**
     * Equation 9.62 takes the stresses at the two edges, of which the first is the larger compression. Bending with
     * tension counts as pure bending. The rule becomes 9.86 in uniform compression and 9.87 in pure bending.
     */
    public InteractionSum interaction(
            double first,
            double second,
            double shearRatio,
            DoubleSupplier compressionStrength,
            DoubleSupplier bendingStrength) {
        // In a symmetric section the mean is zero but for rounding.
        double mean = (first + second) / 2;
        double compression = work.step("σc", mean > 1e-12 * first ? mean : 0, Unit.STRESS);
        double bending = work.step("σb", Math.max(0, first - compression), Unit.STRESS);
        InteractionSum sum = new InteractionSum(
                compression > 0 ? compression / compressionStrength.getAsDouble() : 0,
                (bending > 0 ? InteractionSum.squared(bending / bendingStrength.getAsDouble()) : 0)
                        + shearRatio * shearRatio);
        work.step("σc / σultc + (σb / σultb)² + (τ / τult)²", sum.value());
        return sum;
    }

    /** Equation 9.32 is applied to each single panel, and the one nearest to its limit governs. */
    public InteractionSum worstSinglePanel(double first, double second, double shear) {
        InteractionSum worst = new InteractionSum(0, 0);
        double slope = (second - first) / plate.depth();
        for (int k = 0; k <= plate.ribs().size(); k++) {
            StiffenedPlate.SubPanel subPanel = plate.subPanels().get(k);
            double upper = work.step(name(k) + "σ at its first edge", first + slope * subPanel.from(), Unit.STRESS);
            double lower = work.step(name(k) + "σ at its second edge", first + slope * subPanel.to(), Unit.STRESS);
            SinglePanel panel = SinglePanel.of(plate, subPanel);
            if (upper > 0) {
                direct(k, lower / upper);
            }
            work.step(name(k) + "τcr, 9.31", panel.shearStrength(), Unit.STRESS);
            InteractionSum sum = panel.interaction(upper, lower, shear);
            work.step(name(k) + "left side, 9.32", sum.value());
            worst = sum.utilisation() > worst.utilisation() ? sum : worst;
        }
        return worst;
    }

    private int widestSubPanel() {
        List<StiffenedPlate.SubPanel> subPanels = plate.subPanels();
        return subPanels.indexOf(
                Collections.max(subPanels, Comparator.comparingDouble(StiffenedPlate.SubPanel::depth)));
    }

    /** Single panels count from the compressed edge. */
    private static String name(int subPanel) {
        return "Panel " + (subPanel + 1) + ": ";
    }
}
