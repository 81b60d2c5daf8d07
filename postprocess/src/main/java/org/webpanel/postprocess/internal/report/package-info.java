/** This package gathers exports and plots into files in memory; start from {@link OutputFiles}. */
@NullMarked
package org.webpanel.postprocess.internal.report;

import org.jspecify.annotations.NullMarked;
