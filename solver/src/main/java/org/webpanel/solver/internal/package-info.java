/**
 * One analysis from panel to {@link Solution}: the choice of resolution, and the error estimate. Start from
 * {@link Solver}. Depends on the plate, path and difference packages.
 */
@NullMarked
package org.webpanel.solver.internal;

import org.jspecify.annotations.NullMarked;
