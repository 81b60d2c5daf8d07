package org.webpanel.girder.internal.sheet;

/** The value of an input, as it was understood, is a word or a number in mm, MPa and N. */
public record ListedInput(String key, Object value, Unit unit) {}
