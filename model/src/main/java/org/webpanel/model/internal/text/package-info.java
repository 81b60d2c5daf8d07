/**
 * The names and limits of the model's inputs, as files and messages spell them.
 */
@NullMarked
@OpenTo({"postprocess", "analysis", "report", "io", "study", "verification", "cli"})
package org.webpanel.model.internal.text;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
