/** Case files, units and output folders. A file becomes a tree of {@link Entry}, and {@link CaseReader} reads that. */
@NullMarked
package org.webpanel.study.internal;

import org.jspecify.annotations.NullMarked;
