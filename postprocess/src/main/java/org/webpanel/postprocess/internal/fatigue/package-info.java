/**
 * The arithmetic from weld stresses to a life: cycle counting, Miner's sum and the codes' limits. It has no wording and
 * draws nothing. {@link FatigueCase} is the input, and {@link Assessment} is the result.
 */
@NullMarked
@OpenTo({"analysis", "report", "io", "study", "verification"})
package org.webpanel.postprocess.internal.fatigue;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
