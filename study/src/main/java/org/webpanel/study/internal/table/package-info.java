/**
 * Surveys and histories, as people save them. Start from {@code SurveyReader} or {@code HistoryReader}. Both read a
 * {@code Table} of cells, from {@code TextRows} or {@code SheetRows}, whose {@code Layout} finds the {@code Column}s.
 */
@NullMarked
package org.webpanel.study.internal.table;

import org.jspecify.annotations.NullMarked;
