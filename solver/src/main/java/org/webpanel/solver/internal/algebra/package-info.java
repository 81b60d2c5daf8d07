/** Linear algebra for the solver, with no physics: sparse factors on EJML, and Krylov methods on any operator. */
@NullMarked
package org.webpanel.solver.internal.algebra;

import org.jspecify.annotations.NullMarked;
