/**
 * This package holds checks of accuracy and speed that users can repeat; start from {@link Verification}. Every number
 * comes through the public API. Only the drawing and the writing of the report use other modules' internals.
 */
@NullMarked
@OpenTo("cli")
package org.webpanel.verification.internal;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
