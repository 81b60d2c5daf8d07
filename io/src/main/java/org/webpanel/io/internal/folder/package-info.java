/**
 * Writes the files of a result into a folder, whole or not at all; start from {@link ResultFolder}.
 */
@NullMarked
@OpenTo({"study", "verification", "cli"})
package org.webpanel.io.internal.folder;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
