package org.webpanel.postprocess;

import org.webpanel.solver.WeldLine;

/** The fatigue verdict: where the web is likely to crack first, and when. */
public interface Life {
    WeldLine weld();

    /** The largest stress range at the likely crack, without partial factors, and the crack's place. */
    Peak range();

    /** 1 for the +z face, and -1 for the -z face. */
    int face();

    /** The load cycles to the crack; infinite if the life is unlimited. */
    double cycles();

    /** The same in blocks of the history. */
    double repeats();

    /** The Miner sum of the cycles or repeats that must be endured. */
    double damage();

    /** Whether the damage is within the Miner limit. */
    boolean isEnough();

    /** Whether the steel yields during the cycle, so that this elastic result is only indicative. */
    boolean isPastYield();

    /** The largest stress range on either face of any weld, and where it is. */
    Peak largestRange(WeldLine weld);
}
