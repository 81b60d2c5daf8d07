/** This package takes an analysis from its {@link Job} to its result, and runs many of them on threads. */
@NullMarked
@OpenTo({"report", "io", "study", "verification", "cli"})
package org.webpanel.analysis.internal.run;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
