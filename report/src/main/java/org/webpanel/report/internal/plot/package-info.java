/** This package draws plots with JFreeChart and Batik, and needs no display; start from {@link ResultFigures}. */
@NullMarked
@OpenTo({"io", "study", "verification"})
package org.webpanel.report.internal.plot;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
