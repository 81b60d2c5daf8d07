/** Sparse factors on EJML, and Krylov methods on any operator. Nothing here knows any physics. */
@NullMarked
package org.webpanel.mesh.internal.algebra;

import org.jspecify.annotations.NullMarked;
