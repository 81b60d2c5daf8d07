/**
 * Lateral-torsional buckling of welded I-beams, after Fukumoto, Fujiwara and Watanabe (1971), whose equations the
 * numbers in brackets are. Start from {@link WeldedBeam}; {@link LateralChecks} enters its rows on a sheet.
 */
@NullMarked
package org.webpanel.girder.internal.lateral;

import org.jspecify.annotations.NullMarked;
