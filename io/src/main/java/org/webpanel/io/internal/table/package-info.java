/**
 * Reads tables as people and loggers save them. Start from {@code HistoryReader}, {@code SpectrumReader} or
 * {@code SurveyReader}. Each opens a {@code Table} of cells, from {@code TextRows} or {@code SheetRows}. Its
 * {@code Layout} finds the header and the columns, and {@code DataRows} reads their numbers.
 */
@NullMarked
@OpenTo("study")
package org.webpanel.io.internal.table;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
