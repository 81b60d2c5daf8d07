/**
 * Tensor-product approximation on a rectangle, with no physics. Start from {@link Basis} and {@link TensorSpace}.
 * Every two-dimensional array is flat, with x running fastest. Depends on Commons Math alone.
 */
@NullMarked
@OpenTo({"model", "solver", "postprocess", "analysis", "report", "io", "verification", "cli"})
package org.webpanel.mesh.internal;

import org.jspecify.annotations.NullMarked;
