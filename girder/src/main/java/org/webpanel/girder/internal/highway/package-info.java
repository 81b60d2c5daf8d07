/**
 * This package holds rules of the Japanese Specifications for Highway Bridges (JSHB, 1996), as the notes to a
 * limit-state draft restate them. Section numbers are those of the notes.
 */
@NullMarked
@OpenTo("io")
package org.webpanel.girder.internal.highway;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
