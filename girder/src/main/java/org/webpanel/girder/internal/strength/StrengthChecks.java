package org.webpanel.girder.internal.strength;

import org.webpanel.girder.internal.model.PlateGirder;
import org.webpanel.girder.internal.sheet.Sheet;

/** Enters a plate girder's checks by the JSCE's method on a sheet. */
public final class StrengthChecks {
    private StrengthChecks() {}

    /** Takes the girder with its compression flange on top. */
    public static void enter(PlateGirder girder, Sheet sheet) {
        new BendingChecks(girder).enter(sheet);
        new ShearChecks(girder).enter(sheet);
        new InteractionChecks(girder).enter(sheet);
        new PanelChecks(girder).enter(sheet);
        new StiffenerChecks(girder).enter(sheet);
    }
}
