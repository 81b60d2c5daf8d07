/**
 * This package checks welded I-beams for lateral-torsional buckling; start from {@link WeldedBeam}. Numbers in brackets
 * are the equations of Fukumoto, Fujiwara and Watanabe (1971).
 */
@NullMarked
package org.webpanel.girder.internal.lateral;

import org.jspecify.annotations.NullMarked;
