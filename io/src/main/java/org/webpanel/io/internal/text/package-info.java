/** This package reads text as people save it, with its encodings, look-alike characters and spellings of units. */
@NullMarked
package org.webpanel.io.internal.text;

import org.jspecify.annotations.NullMarked;
