/**
 * Finds where the theory ends, and which inputs look wrong. Every result carries these warnings.
 */
@NullMarked
@OpenTo({"report", "io", "study"})
package org.webpanel.analysis.internal.warnings;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
