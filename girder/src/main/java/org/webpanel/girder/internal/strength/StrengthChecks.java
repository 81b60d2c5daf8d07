package org.webpanel.girder.internal.strength;

import org.webpanel.girder.internal.model.PlateGirder;
import org.webpanel.girder.internal.sheet.CheckSheet;

/** This class enters all the JSCE's checks of a plate girder on a sheet. */
public final class StrengthChecks {
    private StrengthChecks() {}

    /** The girder must have its compression flange on top. */
    public static void enter(PlateGirder girder, CheckSheet sheet) {
        new BendingChecks(girder).enter(sheet);
        new ShearChecks(girder).enter(sheet);
        new InteractionChecks(girder).enter(sheet);
        new PanelChecks(girder).enter(sheet);
        new StiffenerChecks(girder).enter(sheet);
    }
}
