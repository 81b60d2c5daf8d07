/** This package places a scan on the panel, filters it, and fits a sine series to any measured shape. */
@NullMarked
@OpenTo({"postprocess", "analysis", "report", "io"})
package org.webpanel.model.internal.survey;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
