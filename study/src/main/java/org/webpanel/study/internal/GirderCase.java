package org.webpanel.study.internal;

import java.util.List;
import org.webpanel.girder.internal.Design;
import org.webpanel.study.internal.check.Given;

/** What a case says about its whole girder, and each input as it was understood. */
public record GirderCase(Design design, List<Given> inputs) {}
