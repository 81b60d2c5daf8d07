package org.webpanel.girder.internal.lateral;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.webpanel.girder.internal.numerics.ScalarSearch;

/** This independent version of the tangent-stiffness method sums small rectangular fibres. */
final class FibreBeam {
    private record Fibre(double x, double y, double area, double residual, double yieldStress, int plate) {}

    private final WeldedBeam beam;
    private final List<Fibre> fibres = new ArrayList<>();

    FibreBeam(WeldedBeam beam, ResidualPattern pattern) {
        this.beam = beam;
        double b = beam.width();
        double t = beam.flangeThickness();
        double h = beam.depth() - 2 * t;
        double w = beam.webThickness();
        double compression = 0.3 * beam.flangeYield();
        double tension = pattern == ResidualPattern.ONE ? compression * b * t / (b * t + w * h) : compression;
        for (int i = 0; i < 100; i++) {
            double x = (i + 0.5) * b / 200;
            for (int j = 0; j < 10; j++) {
                for (int side : new int[] {1, -1}) {
                    fibres.add(new Fibre(
                            x,
                            side * (h / 2 + (j + 0.5) * t / 10),
                            b * t / 1000,
                            tension - (tension + compression) * 2 * x / b,
                            beam.flangeYield(),
                            side));
                }
            }
        }
        for (int j = 0; j < 200; j++) {
            double y = h * ((j + 0.5) / 200 - 0.5);
            double residual = pattern == ResidualPattern.ONE
                    ? tension
                    : pattern == ResidualPattern.TWO ? compression * (4 * Math.abs(y) / h - 1) : 0;
            fibres.add(new Fibre(w / Math.sqrt(12), y, w * h / 200, residual, beam.webYield(), 0));
        }
    }

    private double stress(Fibre fibre, double strain, double curvature) {
        double trial = fibre.residual + beam.modulus() * (strain - curvature * fibre.y);
        return Math.max(-fibre.yieldStress, Math.min(fibre.yieldStress, trial));
    }

    private double sum(ToDoubleFunction<Fibre> integrand) {
        double sum = 0;
        for (Fibre fibre : fibres) {
            sum += fibre.area * integrand.applyAsDouble(fibre);
        }
        return sum;
    }

    /** The result holds the moment at this curvature, and the square of the critical moment for the stiffness left. */
    private double[] state(double curvature, double length) {
        double strain = ScalarSearch.root(trial -> sum(fibre -> stress(fibre, trial, curvature)), -0.05, 0.05);
        double[] inertias = IntStream.of(1, -1, 0)
                .mapToDouble(plate -> sum(
                        fibre -> fibre.plate == plate && Math.abs(stress(fibre, strain, curvature)) < fibre.yieldStress
                                ? fibre.x * fibre.x
                                : 0))
                .toArray();
        double arm = beam.depth() - beam.flangeThickness();
        double flanges = inertias[0] + inertias[1] + 1e-9;
        double centre = arm / 2 * (inertias[0] - inertias[1]) / flanges;
        double wagner = sum(fibre -> (stress(fibre, strain, curvature) - fibre.residual)
                * (fibre.x * fibre.x + Math.pow(fibre.y - centre, 2)));
        double euler = Math.PI * Math.PI * beam.modulus() / (length * length);
        double torsion = beam.shearModulus() * beam.torsionConstant()
                + wagner
                + euler * arm * arm * inertias[0] * inertias[1] / flanges;
        return new double[] {
            -sum(fibre -> stress(fibre, strain, curvature) * fibre.y), euler * (flanges + inertias[2]) * torsion
        };
    }

    double criticalMoment(double length) {
        double stable = 0;
        double step = 0.2 * beam.flangeYield() / (beam.modulus() * beam.depth());
        while (step > 1e-5 * stable) {
            double[] state = state(stable + step, length);
            if (state[0] * state[0] < state[1]) {
                stable += step;
            } else {
                step /= 2;
            }
        }
        return state(stable, length)[0];
    }
}
