package org.webpanel.postprocess.internal;

import java.util.List;
import org.webpanel.solver.internal.shape.Gap;
import org.webpanel.solver.internal.shape.Readings;
import org.webpanel.solver.internal.shape.SurveyFit;

/** The readings of a measured shape, their fit, and what is doubtful about them. */
public record Survey(Readings readings, SurveyFit fit, Gap gap, List<String> warnings) {}
