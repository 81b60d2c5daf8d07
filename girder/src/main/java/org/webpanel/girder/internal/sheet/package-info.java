/** This package records design checks and their working, and knows no formula; start from {@link CheckSheet}. */
@NullMarked
@OpenTo({"report", "io", "study"})
package org.webpanel.girder.internal.sheet;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
