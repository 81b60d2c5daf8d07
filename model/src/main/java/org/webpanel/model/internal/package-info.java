/**
 * Section properties and numbers as text, which the public values are built on.
 */
@NullMarked
@OpenTo({"solver", "postprocess", "girder", "analysis", "report", "io", "study", "verification", "cli"})
package org.webpanel.model.internal;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
