package org.webpanel.solver.internal.plate;

import java.util.Optional;

/**
 * The energy (rigidity / 2) ∫ coefficient · first · second. The integral runs along a line, or over the web if there
 * is no line. A product of two different strains is listed in both orders, so every list of terms is symmetric.
 */
public record EnergyTerm(Optional<Line> line, double rigidity, double coefficient, Strain first, Strain second) {
    public double stiffness() {
        return rigidity * coefficient;
    }

    public boolean joins(Strain one, Strain other) {
        return first.equals(one) && second.equals(other);
    }
}
