package org.webpanel.solver.internal.plate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Optional;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Flange;
import org.webpanel.solver.Panel;
import org.webpanel.solver.TransverseStiffener;

class StrainEnergyTest {
    private static final double NU = 0.3;

    /**
     * Levy's exact solution f(z) sin kx for an outstand of unit width and rigidity, whose root has a unit rotation. The
     * moment at the root is -f''(0).
     */
    private static double exactStiffness(double k) {
        double[][] conditions = new double[4][4];
        double[] curvatures = new double[4];
        for (int n = 0; n < 4; n++) {
            double[] root = solution(n, k, 0);
            double[] tip = solution(n, k, 1);
            conditions[0][n] = root[0];
            conditions[1][n] = root[1];
            conditions[2][n] = tip[2] - NU * k * k * tip[0];
            conditions[3][n] = tip[3] - (2 - NU) * k * k * tip[1];
            curvatures[n] = root[2];
        }
        return -new LUDecomposition(MatrixUtils.createRealMatrix(conditions))
                .getSolver()
                .solve(MatrixUtils.createRealVector(new double[] {0, 1, 0, 0}))
                .dotProduct(MatrixUtils.createRealVector(curvatures));
    }

    /** Returns the value and three derivatives of exp(±kz) or z exp(±kz). */
    private static double[] solution(int n, double k, double at) {
        DerivativeStructure z = new DerivativeStructure(1, 3, 0, at);
        return z.multiply(n % 2 == 0 ? k : -k).exp().multiply(z.pow(n / 2)).getAllDerivatives();
    }

    /**
     * The cubic is a Ritz approximation, so it is too stiff, by an error of order (k c)⁴. A straight section errs by (k
     * c)².
     */
    @ParameterizedTest
    @CsvSource({"0.1, 0.001", "0.5, 0.1", "1, 0.5"})
    void aFlangeResistsAWaveOfRotationAsAPlateDoes(double widthTimesWaveNumber, double percent) {
        // The flange has the web's thickness, and its outstands are as wide as the web is deep.
        Panel panel = Panel.builder()
                .length(1000)
                .depth(1000)
                .thickness(10)
                .flange(Edge.TOP, Flange.of(2000, 10))
                .flange(Edge.BOTTOM, Flange.of(2000, 10))
                .transverse(new TransverseStiffener(100, 10, 1))
                .build();
        double k = widthTimesWaveNumber;
        double[][] stiffness = new double[2][2];
        for (EnergyTerm term : StrainEnergy.bending(Plate.of(panel))) {
            if (term.line().equals(Optional.of(new Line(Axis.X, 1)))) {
                Derivative one = term.first().parts().get(0);
                Derivative other = term.second().parts().get(0);
                if (one.dy() != 0) {
                    double sign = Math.abs(one.dx() - other.dx()) == 2 ? -1 : 1;
                    stiffness[one.dy() == 1 ? 0 : 1][other.dy() == 1 ? 0 : 1] +=
                            sign * term.stiffness() * Math.pow(k, one.dx() + other.dx());
                }
            }
        }
        double condensed = stiffness[0][0] - stiffness[0][1] * stiffness[1][0] / stiffness[1][1];
        assertThat(condensed)
                .isCloseTo(2 * exactStiffness(k), withinPercentage(percent))
                .isGreaterThan(2 * exactStiffness(k));
        assertThat(stiffness[0][0]).isGreaterThan((1 + 0.25 * k * k) * condensed);
    }
}
