package org.webpanel.girder.internal.strength;

import static org.webpanel.girder.internal.strength.StressSum.squared;

import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.webpanel.girder.internal.model.StiffenedPlate.Rib;
import org.webpanel.girder.internal.model.StiffenedPlate;
import org.webpanel.girder.internal.model.TransverseStiffeners;
import org.webpanel.girder.internal.sheet.Calculation;
import org.webpanel.girder.internal.sheet.Unavailable;
import org.webpanel.girder.internal.sheet.Unit;

/**
 * A plate with its stiffeners smeared: sections 9.4 to 9.6. The partial panel lies between two transverse stiffeners,
 * and the total panel spans several.
 *
 * @param transverseRigidity Dy
 * @param transverseTorsion the transverse stiffeners' part of H
 */
record OrthotropicPanel(StiffenedPlate plate, double length, double transverseRigidity, double transverseTorsion) {
    /** Giencke's shear coefficient holds up to this reduced aspect ratio. */
    static final double GIENCKE_UP_TO = 1.7;

    /** Each load has its own buckled shape, which weighs a rib at u = pi y / B. */
    enum Load {
        /** 9.36 and 9.40. */
        COMPRESSION,
        /** 9.43 and 9.46. */
        BENDING,
        /** 9.48 and 9.51, with the terms n = 1 and 2. */
        SHEAR;

        double bendingWeight(double u) {
            return switch (this) {
                case COMPRESSION -> 2 * squared(Math.sin(u));
                case BENDING -> squared(Math.sin(u) + 0.52 * Math.sin(2 * u)) / 0.6352;
                case SHEAR -> squared(Math.sin(u)) + squared(Math.sin(2 * u));
            };
        }

        double torsionWeight(double u) {
            return switch (this) {
                case COMPRESSION -> squared(Math.cos(u));
                case BENDING -> squared(Math.cos(u) + 1.04 * Math.cos(2 * u)) / 2.08;
                case SHEAR -> (squared(Math.cos(u)) + squared(Math.cos(2 * u))) / 2;
            };
        }
    }

    static OrthotropicPanel partial(StiffenedPlate plate) {
        return new OrthotropicPanel(plate, plate.length(), plate.rigidity(), 0);
    }

    static OrthotropicPanel total(StiffenedPlate plate, TransverseStiffeners stiffeners) {
        Unavailable.unlessGiven(stiffeners.count(), stiffeners.inertia());
        int count = stiffeners.count().get();
        double length = (count + 1) * plate.length();
        return new OrthotropicPanel(
                plate,
                length,
                plate.rigidity()
                        + (count + 1)
                                * plate.steel().modulus()
                                * stiffeners.inertia().get()
                                / length,
                (count - 1) * plate.steel().shearModulus() * stiffeners.torsion() / (2 * length));
    }

    /** Dx. */
    double longitudinalRigidity(Load load) {
        return plate.rigidity()
                + plate.steel().modulus() * perDepth(rib -> plate.inertia(rib.ratios().gamma()) * load.bendingWeight(angle(rib)));
    }

    /** H. */
    double torsionalRigidity(Load load) {
        return plate.rigidity()
                + transverseTorsion
                + plate.depth() * plate.rigidity() * perDepth(rib -> rib.ratios().chi() * load.torsionWeight(angle(rib)));
    }

    private double angle(Rib rib) {
        return Math.PI * rib.position() / plate.depth();
    }

    private double perDepth(ToDoubleFunction<Rib> share) {
        return plate.ribs().stream().mapToDouble(share).sum() / plate.depth();
    }

    /** Alpha* of 9.54 and 9.64. */
    double reducedAspect(Load load) {
        return length / plate.depth() * Math.pow(transverseRigidity / longitudinalRigidity(load), 0.25);
    }

    /** Kappa of 9.54; 9.64 is printed without the division. */
    double torsionRatio(Load load) {
        return torsionalRigidity(load) / Math.sqrt(longitudinalRigidity(load) * transverseRigidity);
    }

    /** Delta_s of 9.54, with the mean area where the ribs differ. */
    double areaRatio() {
        return (plate.ribs().size() + 1)
                * plate.ribs().stream().mapToDouble(rib -> rib.ratios().delta()).average().orElse(0);
    }

    /** 9.53, 9.57 and 9.69. The last ignores kappa, which overrates open stiffeners. */
    double coefficient(Load load) {
        double aspect = reducedAspect(load);
        double kappa = torsionRatio(load);
        return switch (load) {
            case COMPRESSION -> term(1, 1, Math.min(aspect, 1), kappa);
            case BENDING -> {
                double z = Math.min(aspect, 2 / 3.0);
                double first = term(1, 1, z, kappa);
                yield 9
                        * Math.PI
                        * Math.PI
                        / 32
                        * Math.sqrt(
                                first * term(1, 2, z, kappa) / (1 + squared(27 / 25.0) * first / term(1, 3, z, kappa)));
            }
            case SHEAR -> SinglePanel.shearCoefficient(aspect);
        };
    }

    /** 9.67, which the source sets aside for 9.69. Its printed factor 1/2 is an exponent. */
    double gienckeShearCoefficient() {
        double aspect = reducedAspect(Load.SHEAR);
        double kappa = torsionRatio(Load.SHEAR);
        double first = term(1, 1, aspect, kappa);
        double coupling = 1
                + squared(27 / 25.0) * first / term(3, 3, aspect, kappa)
                + squared(3 / 5.0) * (first / term(3, 1, aspect, kappa) + 9 * first / term(1, 3, aspect, kappa));
        return 9 * Math.PI * Math.PI / (64 * aspect) * Math.sqrt(first * term(2, 2, aspect, kappa) / coupling);
    }

    /** F_mn of 9.58 and 9.68. */
    private static double term(int m, int n, double aspect, double kappa) {
        return squared(m / aspect) + 2.0 * n * n * kappa + squared(aspect * n * n / m);
    }

    /** 9.52, 9.56, 9.63, 9.65 and 9.66. The last needs Dy cubed, to be a rigidity. */
    double elasticStress(Load load) {
        double ratio = longitudinalRigidity(load) / transverseRigidity;
        double rigidity = transverseRigidity * Math.pow(ratio, load == Load.SHEAR ? 0.25 : 0.5);
        double area = plate.area() * (load == Load.COMPRESSION ? 1 + areaRatio() : 1);
        return coefficient(load) * Math.PI * Math.PI * rigidity / (plate.depth() * area);
    }

    double slenderness(Load load) {
        return Math.sqrt(yieldStress(load) / elasticStress(load));
    }

    /** 9.55, 9.59 and 9.31. */
    double strength(Load load) {
        double lambda = slenderness(load);
        return yieldStress(load)
                * (load == Load.COMPRESSION
                        ? StrengthCurves.stiffenedCompression(lambda)
                        : StrengthCurves.buckling(lambda));
    }

    private double yieldStress(Load load) {
        return load == Load.SHEAR ? plate.steel().shearYield() : plate.steel().yieldStress();
    }

    /** The strength, with its working under this name. */
    double strength(Load load, String name, Calculation work) {
        String label = name + " in " + load.name().toLowerCase(Locale.ROOT) + ": ";
        work.step(label + "Dx / D", longitudinalRigidity(load) / plate.rigidity());
        work.step(label + "Dy / D", transverseRigidity / plate.rigidity());
        work.step(label + "α*", reducedAspect(load));
        work.step(label + "κ", torsionRatio(load));
        work.step(label + "k", coefficient(load));
        if (load == Load.SHEAR && reducedAspect(load) <= GIENCKE_UP_TO) {
            work.step(label + "k by 9.67, not used", gienckeShearCoefficient());
        }
        work.noteIf(
                load == Load.SHEAR && torsionRatio(load) < 0.9,
                "Equation 9.69 overrates a plate with open stiffeners: its elastic shear stress can be"
                        + " 1.6 times the true one.");
        work.step(label + "elastic stress", elasticStress(load), Unit.STRESS);
        work.step(label + "λ", slenderness(load));
        return work.step(label + "strength", strength(load), Unit.STRESS);
    }
}
