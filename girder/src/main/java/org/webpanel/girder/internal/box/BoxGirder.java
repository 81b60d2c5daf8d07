package org.webpanel.girder.internal.box;

import java.util.List;
import org.webpanel.girder.internal.model.Forces;
import org.webpanel.girder.internal.model.Grade;
import org.webpanel.girder.internal.model.StiffenedPlate.Rib;
import org.webpanel.girder.internal.model.DesignSteel;
import org.webpanel.girder.internal.sheet.Input;

/**
 * A straight, prismatic box with equally spaced diaphragms and rigid ones at its ends.
 *
 * @param equivalentSpan Lu: the simple span with the same largest moment under a uniform load
 */
public record BoxGirder(
        BoxSection section,
        DesignSteel steel,
        Input<Grade> grade,
        Diaphragms diaphragms,
        Load load,
        Input<Double> equivalentSpan,
        DiaphragmRules rules,
        Strength strength) {
    /**
     * Plates if they have a thickness, or else X-braces.
     *
     * @param panels how many spacings the box is long
     * @param braceArea of one diagonal
     * @param braceRadius its least radius of gyration
     * @param allowableStress its allowable compression
     */
    public record Diaphragms(
            Input<Double> spacing,
            Input<Integer> panels,
            Input<Double> thickness,
            Input<Double> braceArea,
            Input<Double> braceRadius,
            Input<Double> allowableStress) {
        boolean areBraced() {
            return braceArea.isGiven();
        }

        /** Whichever input gives them their stiffness. */
        Input<Double> size() {
            return areBraced() ? braceArea : thickness;
        }
    }

    /** Unfactored antisymmetric pairs: down on one web and up on the other. Either both are given or neither. */
    public record Load(Input<Double> distributed, Input<Double> point) {}

    /** A flange's ribs between the webs: equal, and equally spaced. */
    public record Ribs(Input<Integer> count, Input<Double> inertia) {}

    /** A web's rib stands at a vertical distance below the top flange. */
    public record WebRib(double depth, double inertia) {}

    /**
     * What the plates' strength needs besides.
     *
     * @param forces factored, on the whole box
     * @param stiffenerSpacing of the transverse stiffeners on the flanges and webs
     * @param gradientFactor the specification's f for the compression flange
     */
    public record Strength(
            Forces forces,
            Input<Double> torque,
            Input<Double> stiffenerSpacing,
            Ribs topRibs,
            Ribs bottomRibs,
            List<WebRib> webRibs,
            double gradientFactor) {}

    /** K: (11) for a plate and (12) for a brace. The paper recommends both for trapezoids too. */
    double stiffness() {
        return diaphragms.areBraced()
                ? braceStiffness(section.enclosedArea())
                : 4
                        * steel.shearModulus()
                        * section.enclosedArea()
                        * diaphragms.thickness().get();
    }

    /** (12) with the enclosed area, or the exact (47) with D. */
    double braceStiffness(double area) {
        return 8 * steel.modulus() * diaphragms.braceArea().get() * area * area / Math.pow(section.diagonal(), 3);
    }

    /** E Iw. */
    double warpingRigidity() {
        return steel.modulus() * section.warpingConstant();
    }

    /** r of (44). */
    double stiffnessRatio() {
        return stiffness() * Math.pow(diaphragms.spacing().get(), 3) / warpingRigidity();
    }

    /** T of (56), for both loads together. */
    double reaction() {
        return section.loadFactor()
                * (Math.abs(load.distributed().get()) * diaphragms.spacing().get()
                        + Math.abs(load.point().get()));
    }
}
