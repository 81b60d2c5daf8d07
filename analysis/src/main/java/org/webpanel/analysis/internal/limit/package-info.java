/** These searches repeat an analysis to find the highest safe load and the worst initial shape. */
@NullMarked
@OpenTo({"study", "verification"})
package org.webpanel.analysis.internal.limit;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
