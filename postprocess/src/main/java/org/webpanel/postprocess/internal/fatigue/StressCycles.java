package org.webpanel.postprocess.internal.fatigue;

import org.webpanel.postprocess.internal.loading.Rainflow;

/** The cycles of stress that one pass of the loading causes at the welds. */
interface StressCycles {
    /** Counts the cycles at one point, in the response's unit of stress. */
    void count(int point, Rainflow.Sink sink);

    /** Tells whether the panel still snaps once the cycles have settled. */
    boolean snaps();
}
