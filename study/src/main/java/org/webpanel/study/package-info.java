/**
 * The way in: build or read a {@link Case}, run it, and hand the result to {@link Results}. This module alone reads and
 * writes users' files. Depends on the postprocess module and tomlj.
 */
@NullMarked
package org.webpanel.study;

import org.jspecify.annotations.NullMarked;
