/** Turns a dimensionless solution into stresses, first yield and warnings; start from {@link PanelResult}. */
@NullMarked
package org.webpanel.postprocess.internal;

import org.jspecify.annotations.NullMarked;
