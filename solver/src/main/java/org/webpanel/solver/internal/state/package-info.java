/** What a solver returns, in dimensionless form. The later stages see a solution only through these types. */
@NullMarked
@OpenTo({"postprocess", "analysis", "report", "study"})
package org.webpanel.solver.internal.state;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
