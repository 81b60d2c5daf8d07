package org.webpanel.io.internal.casefile;

import java.util.List;
import org.webpanel.girder.internal.Design;
import org.webpanel.girder.internal.sheet.ListedInput;

/** The design comes with a list of its inputs as they were understood, for the calculation sheet. */
public record GirderCase(Design design, List<ListedInput> inputs) {}
