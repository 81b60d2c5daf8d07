/**
 * Rules of the Japanese Specifications for Highway Bridges (JSHB, 1996), as the notes to a limit-state draft of them
 * restate them. Section numbers are those of the notes. Each class named {@code ...Checks} enters rows on a sheet.
 */
@NullMarked
package org.webpanel.girder.internal.highway;

import org.jspecify.annotations.NullMarked;
