/** This package builds initial shapes as sums of sine modes, which are given, random, or bounded in height. */
@NullMarked
@OpenTo({"solver", "postprocess", "analysis", "report", "io"})
package org.webpanel.model.internal.shape;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
