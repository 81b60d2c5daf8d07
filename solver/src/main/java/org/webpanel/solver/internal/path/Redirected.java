package org.webpanel.solver.internal.path;

import java.util.Optional;
import org.webpanel.solver.internal.algebra.Operator;
import org.webpanel.solver.internal.algebra.Vectors;

/** A potential whose load runs from {@code origin} to {@code origin + span} as its own factor goes from 0 to 1. */
record Redirected(Potential base, double origin, double span) implements Potential {
    private record Moved(Point point, double factor, double span) implements Point {
        @Override
        public double[] z() {
            return point.z();
        }

        @Override
        public double energy() {
            return point.energy();
        }

        @Override
        public double[] gradient() {
            return point.gradient();
        }

        @Override
        public double[] loadRate() {
            return Vectors.times(span, point.loadRate());
        }

        @Override
        public Operator tangent() {
            return point.tangent();
        }
    }

    @Override
    public int size() {
        return base.size();
    }

    @Override
    public Scale scale() {
        return new Scale(
                base.scale().displacement(), Math.max(base.scale().factor(), Math.abs(origin)) / Math.abs(span));
    }

    @Override
    public Point at(double[] z, double factor) {
        return new Moved(base.at(z, origin + factor * span), factor, span);
    }

    @Override
    public double[] bias() {
        return base.bias();
    }

    @Override
    public Optional<String> reasonToStop(Point point) {
        return base.reasonToStop(point);
    }
}
