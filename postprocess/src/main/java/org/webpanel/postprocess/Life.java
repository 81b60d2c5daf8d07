package org.webpanel.postprocess;

import org.webpanel.solver.WeldLine;

/** The fatigue verdict, which says where the web is likely to crack first, and when. */
public interface Life {
    WeldLine weld();

    /** Returns the largest stress range at the likely crack, without partial factors, and the crack's place. */
    Peak range();

    /** Returns 1 for the +z face, and -1 for the -z face. */
    int face();

    /** Returns the number of load cycles until the weld cracks, which is infinite if the life is unlimited. */
    double cycles();

    /** Returns the life as a number of passes of the history or the spectrum. */
    double repeats();

    /** Returns the Miner sum of the cycles or repeats that must be endured. */
    double damage();

    /** Tells whether the damage is within the Miner limit. Read the result's warnings before you trust a pass. */
    boolean isEnough();

    /** Tells whether the steel yields during the cycle, so that this elastic result is only indicative. */
    boolean isPastYield();

    /** Returns the largest stress range on either face of this weld, and where it is. */
    Peak largestRange(WeldLine weld);
}
