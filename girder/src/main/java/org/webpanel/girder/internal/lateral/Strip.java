package org.webpanel.girder.internal.lateral;

/**
 * A straight strip of a section, along which the residual stress and the bending strain both vary linearly. It yields
 * from its ends, at points that can be found exactly, so it needs no fibres.
 */
record Strip(End from, End to, double area, double yieldStress) {
    /** Two-point Gauss quadrature on a unit length, which is exact for the cubics here. */
    static final double[] GAUSS = {0.5 - 0.5 / Math.sqrt(3), 0.5 + 0.5 / Math.sqrt(3)};

    /** A point, with x across the flange and y up from mid-depth, and its residual stress. */
    record End(double x, double y, double residual) {}

    /** Integrals over the strips added so far. The change is the stress less the residual stress. */
    static final class Sums {
        double force;
        double moment;
        double elasticArea;
        double elasticInertia;
        double change;
        double changeTimesY;
        double changeTimesRadiusSquared;
    }

    /** Takes the stresses that the strain at mid-depth, and the curvature over a unit height, would give if elastic. */
    void addTo(Sums sums, double axial, double gradient) {
        double start = from.residual + axial - gradient * from.y;
        double rise = to.residual + axial - gradient * to.y - start;
        double first = 0;
        double last = 1;
        if (rise != 0) {
            first = Math.max(0, Math.min(1, (-Math.copySign(yieldStress, rise) - start) / rise));
            last = Math.max(0, Math.min(1, (Math.copySign(yieldStress, rise) - start) / rise));
        }
        addPart(sums, 0, first, start, rise);
        addPart(sums, first, last, start, rise);
        addPart(sums, last, 1, start, rise);
    }

    /** The part must be wholly elastic or wholly yielded. */
    private void addPart(Sums sums, double begin, double end, double start, double rise) {
        double weight = area * (end - begin) / 2;
        for (int k = 0; k < GAUSS.length && weight > 0; k++) {
            double s = begin + (end - begin) * GAUSS[k];
            double x = from.x + s * (to.x - from.x);
            double y = from.y + s * (to.y - from.y);
            double trial = start + s * rise;
            double stress = Math.max(-yieldStress, Math.min(yieldStress, trial));
            double change = weight * (stress - from.residual - s * (to.residual - from.residual));
            sums.force += weight * stress;
            sums.moment -= weight * stress * y;
            sums.change += change;
            sums.changeTimesY += change * y;
            sums.changeTimesRadiusSquared += change * (x * x + y * y);
            if (Math.abs(trial) < yieldStress) {
                sums.elasticArea += weight;
                sums.elasticInertia += weight * x * x;
            }
        }
    }
}
