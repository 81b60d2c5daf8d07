/** Parametric studies: their runs, their folder, their statistics and their report. Start from {@link Sweep}. */
@NullMarked
@OpenTo({"verification", "cli"})
package org.webpanel.study.internal.sweep;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
