package org.webpanel.solver.internal.state;

import java.util.List;
import org.webpanel.mesh.internal.Surface;

/**
 * The lowest buckling modes of the flat panel, as far as they have converged.
 *
 * @param error the largest relative error in their factors
 * @param complete whether they are all that were wanted, or the panel cannot buckle
 */
public record BucklingModes(List<Mode> modes, double error, boolean complete) {
    /** A buckling factor, and its shape scaled to a height of 1, with the first of its highest lobes positive. */
    public record Mode(double factor, Surface shape) {}
}
