/**
 * Writes a case as a CalculiX deck of shells; start from {@link CalculixDeck}.
 */
@NullMarked
@OpenTo("study")
package org.webpanel.io.internal.calculix;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
