/** This package draws plots with JFreeChart and Batik, and needs no display; start from {@link ResultFigures}. */
@NullMarked
package org.webpanel.postprocess.internal.plot;

import org.jspecify.annotations.NullMarked;
