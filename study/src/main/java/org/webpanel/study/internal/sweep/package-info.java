/** This package runs parametric studies, stores them and reports their statistics. Start from {@link Sweep}. */
@NullMarked
@OpenTo({"verification", "cli"})
package org.webpanel.study.internal.sweep;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
