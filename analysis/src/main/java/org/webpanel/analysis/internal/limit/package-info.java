/**
 * Searches that repeat an analysis: for the highest safe load, and for the worst unloaded shape.
 */
@NullMarked
@OpenTo({"study", "verification"})
package org.webpanel.analysis.internal.limit;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
