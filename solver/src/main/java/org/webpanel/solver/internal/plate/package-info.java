/**
 * The Marguerre plate on high-order rectangles. The law is in {@link Marguerre}; {@link CondensedPlate} is its energy
 * as a function of the deflection alone.
 *
 * <p>Everything here is dimensionless: x and y in b, w in t, u and v in t²/b, strains in (t/b)², membrane forces in
 * D/b², moments in Dt/b² and energy in Dt²/b². Depends on the mesh module and the algebra and path packages.
 */
@NullMarked
package org.webpanel.solver.internal.plate;

import org.jspecify.annotations.NullMarked;
