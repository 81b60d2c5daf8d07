/** This package records design checks and their working, and knows no formula; start from {@link CheckSheet}. */
@NullMarked
package org.webpanel.girder.internal.sheet;

import org.jspecify.annotations.NullMarked;
