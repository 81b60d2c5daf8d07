package org.webpanel.solver.internal.plate;

import static org.webpanel.solver.internal.plate.Strain.EPS_X;
import static org.webpanel.solver.internal.plate.Strain.EPS_Y;
import static org.webpanel.solver.internal.plate.Strain.GAMMA;
import static org.webpanel.solver.internal.plate.Strain.W_XX;
import static org.webpanel.solver.internal.plate.Strain.W_XY;
import static org.webpanel.solver.internal.plate.Strain.W_YY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.webpanel.mesh.internal.Basis;
import org.webpanel.mesh.internal.algebra.Vectors;

/**
 * Every term of the elastic energy. The stiffness matrices, the residual, the tangent, the weld reactions and the
 * stresses are all derived from these lists, so a new term is added here alone. Equation numbers are those of Maeda
 * and Okura (1981).
 */
public final class StrainEnergy {
    /** This is C = E t / (1 - nu²) in units of D / t². */
    private static final double MEMBRANE_RIGIDITY = 12;

    private final List<EnergyTerm> terms = new ArrayList<>();
    private Optional<Line> line = Optional.empty();
    private double rigidity = 1;

    private StrainEnergy() {}

    /** Lists the terms in u and v: the web in plane stress, and each member as a beam in the plane of the web. */
    public static List<EnergyTerm> membrane(Plate plate) {
        StrainEnergy energy = planeStress(MEMBRANE_RIGIDITY, plate.nu());
        // A member is free to contract sideways, so its modulus is E and not E / (1 - nu²).
        double modulus = MEMBRANE_RIGIDITY * (1 - plate.nu() * plate.nu());
        for (LineMember member : plate.members()) {
            Axis axis = member.line().axis();
            energy.along(member, modulus * member.delta()).square(1, Strain.axial(axis));
            energy.along(member, modulus * member.inPlaneInertia()).square(1, Strain.inPlaneCurvature(axis));
        }
        return List.copyOf(energy.terms);
    }

    /** Equation 7: C (εx² + εy² + 2 ν εx εy + (1 - ν) γ² / 2) / 2. */
    private static StrainEnergy planeStress(double rigidity, double nu) {
        StrainEnergy energy = new StrainEnergy();
        energy.rigidity = rigidity;
        return energy.square(1, EPS_X)
                .square(1, EPS_Y)
                .product(2 * nu, EPS_X, EPS_Y)
                .square((1 - nu) / 2, GAMMA);
    }

    /** Lists the terms in w: the bending of the web, and the bending , torsion and warping of each member. */
    public static List<EnergyTerm> bending(Plate plate) {
        StrainEnergy energy = new StrainEnergy().square(1, W_XX).square(1, W_YY).square(2, W_XY);
        for (LineMember member : plate.members()) {
            Axis axis = member.line().axis();
            Strain curvature = Strain.ofDeflection(axis, 2, 0);
            Strain rateOfTwist = Strain.ofDeflection(axis, 1, 1);
            // The second term is the St Venant torsion of equation 17.
            energy.along(member, 1)
                    .square(member.gamma(), curvature)
                    .square(member.chi(), rateOfTwist)
                    .square(member.warping(), Strain.ofDeflection(axis, 2, 1));
            if (member.warping() > 0) {
                energy.distortion(member, plate.nu());
            }
        }
        return List.copyOf(energy.terms);
    }

    /**
     * An outstand of width c is a plate that deflects by c (ζ θ + g(ζ) q), where ζ = z / c, θ is the web's rotation and
     * q is an unknown of the member alone. The terms in θ alone are its torsion and warping, and these are the rest of
     * its bending energy. The cubic g is the exact distortion for long waves. It is scaled so that ∫ ζ g = ∫ ζ², which
     * makes θ + q the mean rotation.
     */
    private void distortion(LineMember member, double nu) {
        double scale = 1 / (3 * ((1 - nu) / 4 - (2 - nu) / 30));
        // These are the coefficients of g = a ζ² + b ζ³.
        double a = scale * (1 - nu);
        double b = -scale * (2 - nu) / 6;
        double warping = member.warping();
        double widthSquared = 3 * member.polarRadius() * member.polarRadius();
        double plate = 3 * warping / widthSquared;
        Axis axis = member.line().axis();
        Strain q = Strain.ofDeflection(axis, 0, Basis.INTERNAL);
        Strain qS = Strain.ofDeflection(axis, 1, Basis.INTERNAL);
        Strain qSS = Strain.ofDeflection(axis, 2, Basis.INTERNAL);
        Strain thetaS = Strain.ofDeflection(axis, 1, 1);
        Strain thetaSS = Strain.ofDeflection(axis, 2, 1);
        // The four lines are bending across the width, twisting, bending along the length, and Poisson's coupling.
        square(plate / widthSquared * (4 * a * a + 12 * a * b + 12 * b * b), q);
        square(member.chi() * (4 * a * a / 3 + 3 * a * b + 9 * b * b / 5), qS)
                .product(2 * member.chi() * (a + b), thetaS, qS);
        square(3 * warping * (a * a / 5 + a * b / 3 + b * b / 7), qSS).product(2 * warping, thetaSS, qSS);
        product(2 * nu * plate * (a + 2 * b), q, thetaSS)
                .product(2 * nu * plate * (2 * a * a / 3 + 2 * a * b + 6 * b * b / 5), q, qSS);
    }

    /**
     * Lists the rest of the web's bending energy, ν (w,xx w,yy - w,xy²). Its integral is zero where w = 0 on every edge
     * and the slopes are continuous, so only a formulation without these properties needs it.
     */
    public static List<EnergyTerm> gaussianCurvature(Plate plate) {
        return new StrainEnergy().product(2 * plate.nu(), W_XX, W_YY).square(-2 * plate.nu(), W_XY).terms;
    }

    public static Tensor membraneForces(double nu, Tensor strain) {
        return resultants(MEMBRANE_RIGIDITY, nu, strain);
    }

    /** Each layer of the web is in plane stress. A moment is positive where the +z face is in tension. */
    public static Tensor moments(double nu, double[] wxx, double[] wyy, double[] wxy) {
        return resultants(-1, nu, new Tensor(wxx, wyy, Vectors.times(2, wxy)));
    }

    /** Differentiates the plane-stress energy by each strain. */
    private static Tensor resultants(double rigidity, double nu, Tensor strain) {
        Tensor sum = Tensor.zero(strain.xx().length);
        for (EnergyTerm term : planeStress(rigidity, nu).terms) {
            Vectors.addTo(sum.component(term.first()), term.coefficient(), strain.component(term.second()));
        }
        return Tensor.zero(strain.xx().length).plus(rigidity, sum);
    }

    /** Starts the integral along a member. */
    private StrainEnergy along(LineMember member, double itsRigidity) {
        line = Optional.of(member.line());
        rigidity = itsRigidity;
        return this;
    }

    private StrainEnergy square(double coefficient, Strain strain) {
        return add(coefficient, strain, strain);
    }

    private StrainEnergy product(double coefficient, Strain one, Strain other) {
        return add(coefficient / 2, one, other).add(coefficient / 2, other, one);
    }

    private StrainEnergy add(double coefficient, Strain first, Strain second) {
        if (rigidity * coefficient != 0) {
            terms.add(new EnergyTerm(line, rigidity, coefficient, first, second));
        }
        return this;
    }
}
