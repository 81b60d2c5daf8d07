/**
 * This module checks a whole girder by four historical sources; start from {@link Design}. It reads no files, and
 * depends only on the model's values and Commons Math. All values are in mm, MPa and N.
 */
@NullMarked
package org.webpanel.girder.internal;

import org.jspecify.annotations.NullMarked;
