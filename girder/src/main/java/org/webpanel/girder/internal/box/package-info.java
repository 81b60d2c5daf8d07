/**
 * This package checks a single-cell steel box; start from {@link BoxGirder}. Numbers in brackets are the equations of
 * Sakai and Nagai (1977) for distortion and diaphragms. The plates' strength follows the JSCE and the JSHB.
 */
@NullMarked
@OpenTo("io")
package org.webpanel.girder.internal.box;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
