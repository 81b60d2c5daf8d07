/**
 * Reads and checks a case file; start from {@link CaseReader}. A new key goes into {@code Schema} and the reader of its
 * table.
 */
@NullMarked
@OpenTo({"study", "cli"})
package org.webpanel.io.internal.casefile;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
