/**
 * A single-cell steel box; start from {@link BoxGirder}. Its distortion and diaphragms follow Sakai and Nagai (1977),
 * whose equations the numbers in brackets are, and its plates' strength the JSCE and the JSHB.
 */
@NullMarked
package org.webpanel.girder.internal.box;

import org.jspecify.annotations.NullMarked;
