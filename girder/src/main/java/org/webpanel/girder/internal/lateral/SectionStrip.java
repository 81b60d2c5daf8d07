package org.webpanel.girder.internal.lateral;

/**
 * Along a straight strip of a section, the residual stress and the bending strain both vary linearly. The strip yields
 * from its ends, at points that can be found exactly, so it needs no fibres.
 */
record SectionStrip(End from, End to, double area, double yieldStress) {
    /** Two-point Gauss quadrature on a unit length is exact for the cubics here. */
    static final double[] GAUSS = {0.5 - 0.5 / Math.sqrt(3), 0.5 + 0.5 / Math.sqrt(3)};

    /** The coordinate x runs across the flange, and y upwards from mid-depth. */
    record End(double x, double y, double residual) {}

    /** These integrals cover the strips added so far. The change is the stress less the residual stress. */
    static final class Sums {
        double force;
        double moment;
        double elasticArea;
        double elasticInertia;
        double change;
        double changeTimesY;
        double changeTimesRadiusSquared;
    }

    /** If the strip stayed elastic, bending would add the stress axial - gradient y. */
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
