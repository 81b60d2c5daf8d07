package org.webpanel.mesh.internal;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** A Gauss-Legendre rule on every element of a partition. */
public record Quadrature(double[] points, double[] weights) {
    private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();

    public static Quadrature gauss(Partition partition, int pointsPerElement) {
        GaussIntegrator rule = RULES.legendre(pointsPerElement);
        double[] points = new double[partition.elements() * pointsPerElement];
        double[] weights = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            int element = i / pointsPerElement;
            double half = partition.width(element) / 2;
            points[i] = partition.node(element) + half * (1 + rule.getPoint(i % pointsPerElement));
            weights[i] = half * rule.getWeight(i % pointsPerElement);
        }
        return new Quadrature(points, weights);
    }
}
