/**
 * This package turns weld stresses into a life by cycle counting and Miner's rule, and holds the codes' limits. It has
 * no wording and draws nothing. {@link FatigueCase} is the input, and {@link Assessment} is the result.
 */
@NullMarked
@OpenTo({"analysis", "report", "io", "study", "verification"})
package org.webpanel.postprocess.internal.fatigue;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
