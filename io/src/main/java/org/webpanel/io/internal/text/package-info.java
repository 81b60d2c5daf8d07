/** Text as people type and save it: encodings, look-alike characters, and spellings of words and units. */
@NullMarked
package org.webpanel.io.internal.text;

import org.jspecify.annotations.NullMarked;
