/**
 * Takes one analysis from its {@link Problem} to its solution: chooses the method and the mesh, and estimates the
 * error. Start from {@link Solver}.
 */
@NullMarked
@OpenTo({"analysis", "study"})
package org.webpanel.solver.internal;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
