/** Gathers the exports and plots into the files of one run; start from {@link OutputFiles}. It touches no disk. */
@NullMarked
package org.webpanel.postprocess.internal.report;

import org.jspecify.annotations.NullMarked;
