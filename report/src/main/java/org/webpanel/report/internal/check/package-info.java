/** This package writes the table and the calculation sheet of the design checks. */
@NullMarked
@OpenTo({"io", "study"})
package org.webpanel.report.internal.check;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
