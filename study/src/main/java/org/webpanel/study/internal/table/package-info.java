/** Users' tables of numbers, as spreadsheets, scanners and loggers save them. Start from {@link Table}. */
@NullMarked
package org.webpanel.study.internal.table;

import org.jspecify.annotations.NullMarked;
