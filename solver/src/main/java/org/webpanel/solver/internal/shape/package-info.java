/**
 * Measured, random and bounded initial shapes. {@link SurveyFit} turns heights into a shape. A scan first gets a {@link
 * Placement}, from its corners or from {@link PanelFinder}, and {@link ScanFilter} then picks out the web's points.
 */
@NullMarked
package org.webpanel.solver.internal.shape;

import org.jspecify.annotations.NullMarked;
