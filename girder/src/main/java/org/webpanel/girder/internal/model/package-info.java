/**
 * This package holds the {@link PlateGirder} and the plates that the checks share, in mm, MPa and N. Compression is
 * positive. Sizes must be positive and finite, which the reader of the case checks.
 */
@NullMarked
package org.webpanel.girder.internal.model;

import org.jspecify.annotations.NullMarked;
