/** This package writes HTML pages that hold their own figures and need no network. */
@NullMarked
@OpenTo({"io", "study", "verification", "cli"})
package org.webpanel.report.internal.page;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
