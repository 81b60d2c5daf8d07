package org.webpanel.girder.internal.strength;

import static org.webpanel.girder.internal.strength.InteractionSum.squared;

import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.webpanel.girder.internal.model.StiffenedPlate;
import org.webpanel.girder.internal.model.StiffenedPlate.Rib;
import org.webpanel.girder.internal.model.TransverseStiffeners;
import org.webpanel.girder.internal.sheet.Calculation;
import org.webpanel.girder.internal.sheet.Unavailable;
import org.webpanel.girder.internal.sheet.Unit;

/**
 * Sections 9.4 to 9.6 smear a plate's stiffeners over it. The partial panel lies between two transverse stiffeners, and
 * the total panel spans several.
 *
 * @param transverseRigidity the rigidity Dy
 * @param transverseTorsion the transverse stiffeners' part of the rigidity H
 */
record OrthotropicPanel(StiffenedPlate plate, double length, double transverseRigidity, double transverseTorsion) {
    /** Giencke's shear coefficient holds up to this reduced aspect ratio. */
    static final double GIENCKE_UP_TO = 1.7;

    /** Each load has its own buckled shape, which weighs a rib at u = pi y / B. */
    enum LoadCase {
        /** The weights are those of equations 9.36 and 9.40. */
        COMPRESSION,
        /** The weights are those of equations 9.43 and 9.46. */
        BENDING,
        /** The weights are those of equations 9.48 and 9.51, with the terms n = 1 and 2. */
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
        double bending =
                (count + 1) * plate.steel().modulus() * stiffeners.inertia().get();
        double torsion = (count - 1) * plate.steel().shearModulus() * stiffeners.torsion();
        return new OrthotropicPanel(plate, length, plate.rigidity() + bending / length, torsion / (2 * length));
    }

    /** The source calls this rigidity Dx. */
    double longitudinalRigidity(LoadCase load) {
        return plate.rigidity()
                + plate.steel().modulus()
                        * perDepth(rib -> plate.inertia(rib.ratios().gamma()) * load.bendingWeight(angle(rib)));
    }

    /** The source calls this rigidity H. A rib adds G K = chi B D to it. */
    double torsionalRigidity(LoadCase load) {
        return plate.rigidity()
                + transverseTorsion
                + plate.depth()
                        * plate.rigidity()
                        * perDepth(rib -> rib.ratios().chi() * load.torsionWeight(angle(rib)));
    }

    private double angle(Rib rib) {
        return Math.PI * rib.position() / plate.depth();
    }

    private double perDepth(ToDoubleFunction<Rib> share) {
        return plate.ribs().stream().mapToDouble(share).sum() / plate.depth();
    }

    /** Equations 9.54 and 9.64 define alpha*. */
    double reducedAspect(LoadCase load) {
        return length / plate.depth() * Math.pow(transverseRigidity / longitudinalRigidity(load), 0.25);
    }

    /** Equation 9.54 defines kappa, and 9.64 is printed without the division. */
    double torsionRatio(LoadCase load) {
        return torsionalRigidity(load) / Math.sqrt(longitudinalRigidity(load) * transverseRigidity);
    }

    /** Equation 9.54 defines delta_s. The mean area is taken where the ribs differ. */
    double areaRatio() {
        return (plate.ribs().size() + 1)
                * plate.ribs().stream()
                        .mapToDouble(rib -> rib.ratios().delta())
                        .average()
                        .orElse(0);
    }

    /** Equations 9.53, 9.57 and 9.69 give k. The last ignores kappa, which overrates open stiffeners. */
    double coefficient(LoadCase load) {
        double aspect = reducedAspect(load);
        double kappa = torsionRatio(load);
        return switch (load) {
            case COMPRESSION -> term(1, 1, Math.min(aspect, 1), kappa);
            case BENDING -> {
                double z = Math.min(aspect, 2 / 3.0);
                double first = term(1, 1, z, kappa);
                double coupling = 1 + squared(27 / 25.0) * first / term(1, 3, z, kappa);
                yield 9 * Math.PI * Math.PI / 32 * Math.sqrt(first * term(1, 2, z, kappa) / coupling);
            }
            case SHEAR -> SinglePanel.shearCoefficient(aspect);
        };
    }

    /** The source sets this equation, 9.67, aside for 9.69. Its printed factor 1/2 is an exponent. */
    double gienckeShearCoefficient() {
        double aspect = reducedAspect(LoadCase.SHEAR);
        double kappa = torsionRatio(LoadCase.SHEAR);
        double first = term(1, 1, aspect, kappa);
        double coupling = 1
                + squared(27 / 25.0) * first / term(3, 3, aspect, kappa)
                + squared(3 / 5.0) * (first / term(3, 1, aspect, kappa) + 9 * first / term(1, 3, aspect, kappa));
        return 9 * Math.PI * Math.PI / (64 * aspect) * Math.sqrt(first * term(2, 2, aspect, kappa) / coupling);
    }

    /** Equations 9.58 and 9.68 define F_mn. */
    private static double term(int m, int n, double aspect, double kappa) {
        return squared(m / aspect) + 2.0 * n * n * kappa + squared(aspect * n * n / m);
    }

    /** This combines equations 9.52, 9.56, 9.63, 9.65 and 9.66. The last needs Dy cubed, to be a rigidity. */
    double elasticStress(LoadCase load) {
        double ratio = longitudinalRigidity(load) / transverseRigidity;
        double rigidity = transverseRigidity * Math.pow(ratio, load == LoadCase.SHEAR ? 0.25 : 0.5);
        double area = plate.area() * (load == LoadCase.COMPRESSION ? 1 + areaRatio() : 1);
        return coefficient(load) * Math.PI * Math.PI * rigidity / (plate.depth() * area);
    }

    double slenderness(LoadCase load) {
        return Math.sqrt(yieldStress(load) / elasticStress(load));
    }

    /** Equations 9.55, 9.59 and 9.31 give the strength under the three loads. */
    double strength(LoadCase load) {
        double lambda = slenderness(load);
        return yieldStress(load)
                * (load == LoadCase.COMPRESSION
                        ? StrengthCurves.stiffenedCompression(lambda)
                        : StrengthCurves.buckling(lambda));
    }

    private double yieldStress(LoadCase load) {
        return load == LoadCase.SHEAR
                ? plate.steel().shearYield()
                : plate.steel().yieldStress();
    }

    /** The working is recorded under the given name. */
    double strength(LoadCase load, String name, Calculation work) {
        String label = name + " in " + load.name().toLowerCase(Locale.ROOT) + ": ";
        work.step(label + "Dx / D", longitudinalRigidity(load) / plate.rigidity());
        work.step(label + "Dy / D", transverseRigidity / plate.rigidity());
        work.step(label + "α*", reducedAspect(load));
        work.step(label + "κ", torsionRatio(load));
        work.step(label + "k", coefficient(load));
        if (load == LoadCase.SHEAR && reducedAspect(load) <= GIENCKE_UP_TO) {
            work.step(label + "k by 9.67, not used", gienckeShearCoefficient());
        }
        work.noteIf(
                load == LoadCase.SHEAR && torsionRatio(load) < 0.9,
                "Equation 9.69 overrates a plate with open stiffeners: its elastic shear stress can be"
                        + " 1.6 times the true one.");
        work.step(label + "elastic stress", elasticStress(load), Unit.STRESS);
        work.step(label + "λ", slenderness(load));
        return work.step(label + "strength", strength(load), Unit.STRESS);
    }
}
