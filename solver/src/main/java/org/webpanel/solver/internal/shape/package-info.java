/** From surveyed heights to an initial shape. Start from {@link SurveyFit}. */
@NullMarked
package org.webpanel.solver.internal.shape;

import org.jspecify.annotations.NullMarked;
