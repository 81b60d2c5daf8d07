/** Sparse factors on EJML, and Krylov methods on any operator. Nothing here knows any physics. */
@NullMarked
@OpenTo({"model", "solver", "postprocess", "analysis", "report", "io"})
package org.webpanel.mesh.internal.algebra;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
