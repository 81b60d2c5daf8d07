/**
 * This package holds the section properties that the solver and the design checks share. It takes plain numbers and
 * imports nothing, so the public values may use it.
 */
@NullMarked
package org.webpanel.model.internal;

import org.jspecify.annotations.NullMarked;
