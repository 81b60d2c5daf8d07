/**
 * This package is the way into the library: build or read a {@link Case}, run it, and hand the result to
 * {@link Results}. {@link GirderChecks} makes the design checks of a whole girder.
 */
@NullMarked
package org.webpanel.study;

import org.jspecify.annotations.NullMarked;
