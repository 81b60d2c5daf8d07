/**
 * Turns the solver's dimensionless states into deflections and stresses in mm and MPa.
 */
@NullMarked
@OpenTo({"analysis", "report", "io", "study"})
package org.webpanel.postprocess.internal.stress;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
