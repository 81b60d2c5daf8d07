/**
 * What the checks share: a {@link PlateGirder}, its plates and its steel, in mm, MPa and N. Compression is positive.
 * Sizes are taken as positive and finite; whoever reads them from a user checks that.
 */
@NullMarked
package org.webpanel.girder.internal.model;

import org.jspecify.annotations.NullMarked;
