/**
 * Design checks of a whole girder by four historical sources; start from {@link Design}. The module needs no mesh,
 * reads no files, and depends only on Commons Math. All values are in mm, MPa and N.
 */
@NullMarked
package org.webpanel.girder.internal;

import org.jspecify.annotations.NullMarked;
