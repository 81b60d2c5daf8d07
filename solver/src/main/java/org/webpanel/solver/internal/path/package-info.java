/**
 * Follows the stable equilibrium of any {@link Potential} as its load grows; start from {@link PathTracer}. It sees an
 * energy, a gradient and a tangent, and no plate. Depends on the algebra package.
 */
@NullMarked
package org.webpanel.solver.internal.path;

import org.jspecify.annotations.NullMarked;
