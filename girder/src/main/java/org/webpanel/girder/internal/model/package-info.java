/**
 * This package holds the {@link PlateGirder} and the plates that the checks share, in mm, MPa and N. Compression is
 * positive. Sizes must be positive and finite, which the reader of the case checks.
 */
@NullMarked
@OpenTo("io")
package org.webpanel.girder.internal.model;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
