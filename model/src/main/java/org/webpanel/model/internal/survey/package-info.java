/**
 * Measured shapes. A scan is placed on the panel and filtered, and its readings are fitted by a sine series.
 */
@NullMarked
@OpenTo({"postprocess", "analysis", "report", "io"})
package org.webpanel.model.internal.survey;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
