/**
 * Repeated loadings as the user gives them, and their rainflow count. Nothing here depends on a solution.
 */
@NullMarked
@OpenTo({"analysis", "report", "io", "study", "verification", "cli"})
package org.webpanel.postprocess.internal.loading;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
