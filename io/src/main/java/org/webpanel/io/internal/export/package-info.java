/**
 * Writes results as JSON, CSV and VTK text. Their names are promised to users.
 */
@NullMarked
@OpenTo({"study", "verification", "cli"})
package org.webpanel.io.internal.export;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
