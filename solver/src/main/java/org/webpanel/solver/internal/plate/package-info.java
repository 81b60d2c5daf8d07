/**
 * The mechanics of a Marguerre plate and its line members, before any discretisation. {@link StrainEnergy} holds the
 * energy terms, and {@link Marguerre} the strains.
 *
 * <p>The solver is dimensionless throughout: x and y are in b, w in t, u and v in t²/b, strains in (t/b)², membrane
 * forces in D/b², moments in Dt/b² and energy in Dt²/b².
 */
@NullMarked
@OpenTo({"postprocess", "analysis", "report", "io", "study"})
package org.webpanel.solver.internal.plate;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
