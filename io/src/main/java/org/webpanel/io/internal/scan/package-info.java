/** Reads scans in PLY, OBJ and LAS, and turns any cloud of points into a survey. Start from {@link MeasuredFile}. */
@NullMarked
package org.webpanel.io.internal.scan;

import org.jspecify.annotations.NullMarked;
