/** This package holds repeated loadings as the user gives them, and counts their cycles. It needs no solution. */
@NullMarked
@OpenTo({"analysis", "report", "io", "study", "verification", "cli"})
package org.webpanel.postprocess.internal.loading;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
