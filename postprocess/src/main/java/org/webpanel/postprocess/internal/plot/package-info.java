/** The plots, on JFreeChart and Batik; start from {@link ResultFigures}. They need no display. */
@NullMarked
package org.webpanel.postprocess.internal.plot;

import org.jspecify.annotations.NullMarked;
