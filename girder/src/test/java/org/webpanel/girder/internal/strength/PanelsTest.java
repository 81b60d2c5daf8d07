package org.webpanel.girder.internal.strength;

import static org.webpanel.girder.internal.ExampleGirder.agrees;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.webpanel.girder.internal.ExampleGirder;
import org.webpanel.girder.internal.model.DesignSteel;
import org.webpanel.girder.internal.model.StiffenedPlate;
import org.webpanel.girder.internal.model.TransverseStiffeners;
import org.webpanel.girder.internal.strength.OrthotropicPanel.LoadCase;

/** The single and the smeared panel must agree with their closed forms. */
class PanelsTest {
    private static final DesignSteel STEEL = ExampleGirder.steel(235);

    private static StiffenedPlate plate(double aspect, int ribs) {
        return new StiffenedPlate(
                1000,
                8,
                1000 * aspect,
                IntStream.rangeClosed(1, ribs)
                        .mapToObj(k -> ExampleGirder.rib(1000.0 * k / (ribs + 1), 4e5, 600, 2e4, STEEL.plate(1000, 8)))
                        .toList(),
                STEEL);
    }

    @Test
    void aPlateWithNoRibsHasTheClassicalCoefficients() {
        OrthotropicPanel square = OrthotropicPanel.partial(plate(1, 0));
        double euler = STEEL.material().eulerStress(1000, 8);
        agrees(square.elasticStress(LoadCase.COMPRESSION), 4 * euler, 1e-12);
        agrees(square.elasticStress(LoadCase.BENDING), 23.92 * euler);
        agrees(square.elasticStress(LoadCase.SHEAR), 9.34 * euler, 1e-12);
        agrees(square.gienckeShearCoefficient(), 9.42);
        agrees(OrthotropicPanel.partial(plate(8, 0)).coefficient(LoadCase.SHEAR), 5.40);
        agrees(OrthotropicPanel.partial(plate(0.5, 0)).coefficient(LoadCase.COMPRESSION), 6.25, 1e-12);
    }

    /** Equations 9.37 and 9.41 apply. With three or more equal spaces the second sine is spread evenly too. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 6})
    void equallySpacedRibsAreSmearedEvenly(int ribs) {
        OrthotropicPanel panel = OrthotropicPanel.partial(plate(1, ribs));
        double d = STEEL.plate(1000, 8).rigidity(200e3);
        for (LoadCase load : LoadCase.values()) {
            agrees(panel.longitudinalRigidity(load), d + (ribs + 1) * 200e3 * 4e5 / 1000, 1e-12);
            // The source rounds the norm in bending, 1 + 1.04², to 2.08.
            double norm = load == LoadCase.BENDING ? 2.0816 / 2.08 : 1;
            agrees(panel.torsionalRigidity(load), d + norm * (ribs - 1) * 77e3 * 2e4 / 2000, 1e-12);
        }
        agrees(panel.areaRatio(), (ribs + 1) * 600 / 8000.0, 1e-12);
    }

    /** Timoshenko and Gere's one-term solution for a central rib is k = ((1 + a²)² + 2 gamma) / (a² (1 + 2 delta)). */
    @Test
    void oneCentralRibInCompressionGivesTheEnergySolution() {
        StiffenedPlate plate = new StiffenedPlate(
                1000, 8, 1200, List.of(ExampleGirder.rib(500, 4e5, 600, 0, STEEL.plate(1000, 8))), STEEL);
        double gamma = 200e3 * 4e5 / (1000 * STEEL.plate(1000, 8).rigidity(200e3));
        double k = (2.44 * 2.44 + 2 * gamma) / (1.44 * (1 + 2 * 600 / 8000.0));
        agrees(
                OrthotropicPanel.partial(plate).elasticStress(LoadCase.COMPRESSION),
                k * STEEL.material().eulerStress(1000, 8),
                1e-12);
    }

    @Test
    void theTransverseStiffenersAddToDyAndH() {
        OrthotropicPanel total = OrthotropicPanel.total(
                plate(1, 0), new TransverseStiffeners(ExampleGirder.given(3), ExampleGirder.given(1e6), 5e4));
        agrees(total.transverseRigidity(), STEEL.plate(1000, 8).rigidity(200e3) + 200e3 * 1e6 / 1000, 1e-12);
        agrees(
                total.torsionalRigidity(LoadCase.SHEAR),
                STEEL.plate(1000, 8).rigidity(200e3) + 77e3 * 5e4 / 4000,
                1e-12);
    }

    @Test
    void theSmearedCoefficientsHaveNoStepWhereTheirBranchesMeet() {
        for (LoadCase load : LoadCase.values()) {
            for (double aspect : new double[] {2 / 3.0, 1}) {
                agrees(
                        OrthotropicPanel.partial(plate(aspect + 1e-9, 0)).coefficient(load),
                        OrthotropicPanel.partial(plate(aspect - 1e-9, 0)).coefficient(load),
                        1e-7);
            }
        }
    }

    @Test
    void theSinglePanelsRuleIsLinearInCompressionAndSquareInBending() {
        SinglePanel panel = new SinglePanel(1000, 1500, 8, STEEL);
        double compression = panel.directStrength(1) / 2;
        double bending = panel.directStrength(-1) / 2;
        double shear = panel.shearStrength() / 2;
        agrees(panel.interaction(compression, compression, shear).value(), 0.75, 1e-12);
        agrees(panel.interaction(bending, -bending, shear).value(), 0.5, 1e-12);
        agrees(panel.interaction(-10, -50, shear).value(), 0.25, 1e-12);
        double used = panel.interaction(60, 10, 20).utilisation();
        agrees(panel.interaction(60 / used, 10 / used, 20 / used).value(), 1, 1e-12);
    }

    /** In a symmetric girder with no ribs, 9.62 and the elastic share of 9.75 are one rule reached by two routes. */
    @Test
    void thePartialPanelAgreesWithTheElasticShare() {
        agrees(ExampleGirder.number(ExampleGirder.worked(1).check(), "partial_panel"), 1.0717);
        agrees(ExampleGirder.number(ExampleGirder.worked(2).check(), "partial_panel"), 0.5641);
    }

    /** By girder 2's worked strengths, the lower panel has 107.32 MPa of 272.89, and 45 MPa of 55.782. */
    @Test
    void theWorstSinglePanelIsFound() {
        agrees(
                ExampleGirder.number(ExampleGirder.worked(2).check(), "single_panel"),
                Math.pow(107.32 / 272.89, 2) + Math.pow(45 / 55.782, 2));
    }
}
