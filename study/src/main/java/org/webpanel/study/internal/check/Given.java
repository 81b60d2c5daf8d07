package org.webpanel.study.internal.check;

import org.webpanel.girder.internal.sheet.Unit;

/**
 * One input as it was understood.
 *
 * @param value a number in mm, MPa and N, or a word
 */
public record Given(String key, Object value, Unit unit) {}
