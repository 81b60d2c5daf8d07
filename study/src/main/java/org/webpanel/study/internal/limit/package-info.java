/** This package does the work of the limit command, and makes its design chart and its report. */
@NullMarked
@OpenTo("cli")
package org.webpanel.study.internal.limit;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
