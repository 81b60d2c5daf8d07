/**
 * Follows the stable equilibrium of any {@link Potential} from one load to another. Start from {@link PathTracer}. The
 * package sees an energy, a gradient and a tangent, and knows nothing of plates.
 */
@NullMarked
package org.webpanel.solver.internal.path;

import org.jspecify.annotations.NullMarked;
