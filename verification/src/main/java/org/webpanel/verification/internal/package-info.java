/** Checks of accuracy and speed that users can repeat. They reach the solver only through the public API. */
@NullMarked
package org.webpanel.verification.internal;

import org.jspecify.annotations.NullMarked;
