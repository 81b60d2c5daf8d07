/** The form of a design check and its working; start from {@link Sheet}. It knows no formula. */
@NullMarked
package org.webpanel.girder.internal.sheet;

import org.jspecify.annotations.NullMarked;
