/** This package holds the wording that the console and the reports share, in plain ASCII. */
@NullMarked
@OpenTo({"io", "study", "verification", "cli"})
package org.webpanel.report.internal.text;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
