package org.webpanel.girder.internal.strength;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.webpanel.girder.internal.model.DesignSteel;
import org.webpanel.girder.internal.model.StiffenedPlate;
import org.webpanel.girder.internal.sheet.Calculation;
import org.webpanel.girder.internal.sheet.Unit;
import org.webpanel.girder.internal.strength.OrthotropicPanel.Load;

/** The strengths of a stiffened plate under each stress alone. Each method writes its working. */
public record PlateStrength(StiffenedPlate plate, Calculation work) {
    private static final String PARTIAL = "Partial panel";

    /**
     * The strength of the whole depth in pure bending, as a stress at its edge: 9.59, or 9.29 with no ribs.
     */
    public double partialBending() {
        return plate.ribs().isEmpty()
                ? direct(0, -1)
                : OrthotropicPanel.partial(plate).strength(Load.BENDING, PARTIAL, work);
    }

    /** Sigma_ultw in pure bending: the least of the partial panel and each single one, as stresses at the edge. */
    public double bending() {
        double least = partialBending();
        for (int k = 0; k <= plate.ribs().size() && !plate.ribs().isEmpty(); k++) {
            StiffenedPlate.Bay bay = plate.bays().get(k);
            double share = 1 - 2 * bay.from() / plate.depth();
            if (share > 0) {
                double atEdge = direct(k, (1 - 2 * bay.to() / plate.depth()) / share) / share;
                least = Math.min(
                        least, work.step(name(k) + "strength as a stress at the web's edge", atEdge, Unit.STRESS));
            }
        }
        return least;
    }

    /** 9.55. */
    public double partialCompression() {
        return OrthotropicPanel.partial(plate).strength(Load.COMPRESSION, PARTIAL, work);
    }

    /** The lesser of the partial panel and the widest single one, in uniform compression. */
    public double compression() {
        return Math.min(partialCompression(), direct(widestBay(), 1));
    }

    private double direct(int bay, double psi) {
        SinglePanel panel = SinglePanel.of(plate, plate.bays().get(bay));
        work.step(name(bay) + "ψ", psi);
        work.step(name(bay) + "k, 9.28", SinglePanel.directCoefficient(psi));
        work.step(name(bay) + "λ", panel.directSlenderness(psi));
        return work.step(name(bay) + "strength, 9.29", panel.directStrength(psi), Unit.STRESS);
    }

    /** Tau_cr: that of the weakest single panel, which is the widest, since all have one length. */
    public double shearBuckling() {
        int bay = widestBay();
        SinglePanel panel = SinglePanel.of(plate, plate.bays().get(bay));
        work.step(name(bay) + "ks, 9.30", panel.shearCoefficient());
        work.step(name(bay) + "λs", panel.shearSlenderness());
        return work.step("τcr, 9.31", panel.shearStrength(), Unit.STRESS);
    }

    /** The lesser of the single panels and the smeared plate, with no tension field. */
    public double shearBucklingWithRibs() {
        double single = shearBuckling();
        return plate.ribs().isEmpty()
                ? single
                : Math.min(single, OrthotropicPanel.partial(plate).strength(Load.SHEAR, PARTIAL, work));
    }

    TensionField tensionField() {
        return new TensionField(
                work.step("α = a / B", plate.aspect()),
                shearBuckling() / plate.steel().shearYield());
    }

    /** 9.61, for a plate girder's web. */
    double anchoredShear(TensionField field) {
        return withField(field, field.designShear(), "Partial panel: τ, 9.61");
    }

    /** For a box girder's web. */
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
     * 9.62, from the stresses at the two edges, of which the first is the larger compression. Bending with tension
     * counts as pure bending. It is 9.86 in uniform compression and 9.87 in pure bending.
     */
    public StressSum interaction(
            double first,
            double second,
            double shearRatio,
            DoubleSupplier compressionStrength,
            DoubleSupplier bendingStrength) {
        // In a symmetric section the mean is zero but for rounding.
        double mean = (first + second) / 2;
        double compression = work.step("σc", mean > 1e-12 * first ? mean : 0, Unit.STRESS);
        double bending = work.step("σb", Math.max(0, first - compression), Unit.STRESS);
        StressSum sum = new StressSum(
                compression > 0 ? compression / compressionStrength.getAsDouble() : 0,
                (bending > 0 ? StressSum.squared(bending / bendingStrength.getAsDouble()) : 0)
                        + shearRatio * shearRatio);
        work.step("σc / σultc + (σb / σultb)² + (τ / τult)²", sum.value());
        return sum;
    }

    /** 9.32 for the single panel that is nearest to its limit. */
    public StressSum worstSinglePanel(double first, double second, double shear) {
        StressSum worst = new StressSum(0, 0);
        double slope = (second - first) / plate.depth();
        for (int k = 0; k <= plate.ribs().size(); k++) {
            StiffenedPlate.Bay bay = plate.bays().get(k);
            double upper = work.step(name(k) + "σ at its first edge", first + slope * bay.from(), Unit.STRESS);
            double lower = work.step(name(k) + "σ at its second edge", first + slope * bay.to(), Unit.STRESS);
            SinglePanel panel = SinglePanel.of(plate, bay);
            if (upper > 0) {
                direct(k, lower / upper);
            }
            work.step(name(k) + "τcr, 9.31", panel.shearStrength(), Unit.STRESS);
            StressSum sum = panel.interaction(upper, lower, shear);
            work.step(name(k) + "left side, 9.32", sum.value());
            worst = sum.utilisation() > worst.utilisation() ? sum : worst;
        }
        return worst;
    }

    private int widestBay() {
        List<StiffenedPlate.Bay> bays = plate.bays();
        return bays.indexOf(Collections.max(bays, Comparator.comparingDouble(StiffenedPlate.Bay::depth)));
    }

    /** Single panels count from the compressed edge. */
    private static String name(int bay) {
        return "Panel " + (bay + 1) + ": ";
    }
}
