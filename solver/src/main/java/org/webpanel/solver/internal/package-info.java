/**
 * One analysis from panel to {@link Solution}: the choice of resolution, and the error estimate. Start from
 * {@link FiniteElementSolver}. Depends on the plate and path packages.
 */
@NullMarked
package org.webpanel.solver.internal;

import org.jspecify.annotations.NullMarked;
