package org.webpanel.study.internal;

import java.util.List;
import org.webpanel.girder.internal.Design;
import org.webpanel.study.internal.check.CheckedGirder;
import org.webpanel.study.internal.check.ListedInput;

/** The design comes with a list of its inputs as they were understood, for the calculation sheet. */
public record GirderCase(Design design, List<ListedInput> inputs) {
    public CheckedGirder check(String title) {
        return new CheckedGirder(title, inputs, design.check());
    }
}
