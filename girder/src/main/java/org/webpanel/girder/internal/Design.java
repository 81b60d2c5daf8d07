package org.webpanel.girder.internal;

import java.util.Optional;
import org.webpanel.girder.internal.box.BoxGirder;
import org.webpanel.girder.internal.box.BoxStrengthChecks;
import org.webpanel.girder.internal.box.DiaphragmChecks;
import org.webpanel.girder.internal.box.DistortionChecks;
import org.webpanel.girder.internal.highway.Composite;
import org.webpanel.girder.internal.highway.CompositeChecks;
import org.webpanel.girder.internal.highway.CurveChecks;
import org.webpanel.girder.internal.highway.Slab;
import org.webpanel.girder.internal.highway.SlabChecks;
import org.webpanel.girder.internal.highway.WebChecks;
import org.webpanel.girder.internal.lateral.LateralChecks;
import org.webpanel.girder.internal.model.PlateGirder;
import org.webpanel.girder.internal.sheet.CheckSheet;
import org.webpanel.girder.internal.sheet.Input;
import org.webpanel.girder.internal.strength.StrengthChecks;

/** A design holds all that a case says about its girder: a plate girder with its deck, a box, or both. */
public record Design(
        Optional<PlateGirder> girder, Input<Slab> slab, Input<Composite> composite, Optional<BoxGirder> box) {
    /** A check that lacks an input or is out of range is still listed, with that status. */
    public CheckSheet check() {
        CheckSheet sheet = new CheckSheet();
        girder.ifPresent(plate -> {
            PlausibilityWarnings.enter(plate, composite, sheet);
            StrengthChecks.enter(plate.underFactoredLoad(), sheet);
            new LateralChecks(plate.underFactoredLoad()).enter(sheet);
            new CurveChecks(plate.underFactoredLoad()).enter(sheet);
            new WebChecks(plate.underServiceLoad()).enter(sheet);
            new SlabChecks(slab).enter(sheet);
            CompositeChecks.enter(plate, composite, sheet);
        });
        box.ifPresent(cell -> {
            PlausibilityWarnings.enter(cell, sheet);
            new DistortionChecks(cell).enter(sheet);
            new DiaphragmChecks(cell).enter(sheet);
            new BoxStrengthChecks(cell).enter(sheet);
        });
        return sheet;
    }
}
