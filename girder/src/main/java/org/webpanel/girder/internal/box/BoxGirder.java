package org.webpanel.girder.internal.box;

import java.util.List;
import org.webpanel.girder.internal.model.DesignSteel;
import org.webpanel.girder.internal.model.Forces;
import org.webpanel.girder.internal.model.Grade;
import org.webpanel.girder.internal.sheet.Input;

/**
 * The box is straight and prismatic, with equally spaced diaphragms and rigid ones at its ends.
 *
 * @param equivalentSpan the length Lu of the simple span with the same largest moment under a uniform load
 */
public record BoxGirder(
        BoxSection section,
        DesignSteel steel,
        Input<Grade> grade,
        Diaphragms diaphragms,
        DistortionLoad load,
        Input<Double> equivalentSpan,
        DiaphragmRules rules,
        Strength strength) {
    /**
     * The diaphragms are plates if they have a thickness, and X-braces otherwise.
     *
     * @param panels the length of the box, in spacings
     * @param braceArea the area of one diagonal
     * @param braceRadius the least radius of gyration of a diagonal
     * @param allowableStress the allowable compression in a diagonal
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

        /** The brace's area or the plate's thickness gives a diaphragm its stiffness. */
        Input<Double> size() {
            return areBraced() ? braceArea : thickness;
        }
    }

    /** Each load is an unfactored pair, down on one web and up on the other. Both loads are given or neither is. */
    public record DistortionLoad(Input<Double> distributed, Input<Double> point) {}

    /** A flange's ribs between the webs are equal and equally spaced. */
    public record Ribs(Input<Integer> count, Input<Double> inertia) {}

    /** A web's rib stands at a vertical distance below the top flange. */
    public record WebRib(double depth, double inertia) {}

    /**
     * Only the checks of the plates' strength need these inputs.
     *
     * @param forces the factored forces on the whole box
     * @param stiffenerSpacing the spacing of the transverse stiffeners on the flanges and webs
     * @param gradientFactor the specification's factor f for the compression flange
     */
    public record Strength(
            Forces forces,
            Input<Double> torque,
            Input<Double> stiffenerSpacing,
            Ribs topRibs,
            Ribs bottomRibs,
            List<WebRib> webRibs,
            double gradientFactor) {}

    /** Equation (11) gives K for a plate and (12) for a brace. The paper recommends both for trapezoids too. */
    double stiffness() {
        return diaphragms.areBraced()
                ? braceStiffness(section.enclosedArea())
                : 4
                        * steel.shearModulus()
                        * section.enclosedArea()
                        * diaphragms.thickness().get();
    }

    /** The enclosed area makes this equation (12), and the area D makes it the exact (47). */
    double braceStiffness(double area) {
        return 8 * steel.modulus() * diaphragms.braceArea().get() * area * area / Math.pow(section.diagonal(), 3);
    }

    double warpingRigidity() {
        return steel.modulus() * section.warpingConstant();
    }

    /** Equation (44) defines the stiffness ratio r. */
    double stiffnessRatio() {
        return stiffness() * Math.pow(diaphragms.spacing().get(), 3) / warpingRigidity();
    }

    /** Equation (56) gives the reaction T, here for both loads together. */
    double reaction() {
        return section.loadFactor()
                * (Math.abs(load.distributed().get()) * diaphragms.spacing().get()
                        + Math.abs(load.point().get()));
    }
}
