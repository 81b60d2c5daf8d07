/**
 * This module checks a whole girder by four historical sources; start from {@link Design}. It reads no files, and
 * depends only on the model's values and Commons Math. All values are in mm, MPa and N.
 */
@NullMarked
@OpenTo({"io", "study"})
package org.webpanel.girder.internal;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
