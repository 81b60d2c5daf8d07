package org.webpanel.mesh.internal;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** A Gauss-Legendre rule on every element of a partition. */
public record Quadrature(double[] points, double[] weights) {
    private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();

    /** Gives each element its degree plus {@code extra} points. With one extra, products of two functions are exact. */
    public static Quadrature gauss(Partition partition, int extra) {
        DoubleStream.Builder points = DoubleStream.builder();
        DoubleStream.Builder weights = DoubleStream.builder();
        for (int element = 0; element < partition.elements(); element++) {
            GaussIntegrator rule = RULES.legendre(partition.degree(element) + extra);
            double half = partition.width(element) / 2;
            for (int i = 0; i < rule.getNumberOfPoints(); i++) {
                points.add(partition.node(element) + half * (1 + rule.getPoint(i)));
                weights.add(half * rule.getWeight(i));
            }
        }
        return new Quadrature(points.build().toArray(), weights.build().toArray());
    }
}
