/**
 * The finite elements. A {@link Discretisation} holds the factored stiffnesses of one plate on one mesh, and a
 * {@link CondensedPlate} is its total potential energy as a function of the deflection alone.
 */
@NullMarked
package org.webpanel.solver.internal.element;

import org.jspecify.annotations.NullMarked;
