/** Writes results to a folder, whole or not at all. Start from {@code ResultFolder}. */
@NullMarked
package org.webpanel.study.internal.files;

import org.jspecify.annotations.NullMarked;
