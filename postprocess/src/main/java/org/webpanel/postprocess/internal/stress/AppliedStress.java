package org.webpanel.postprocess.internal.stress;

import java.util.stream.Stream;
import org.webpanel.model.internal.member.BeamSection;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;

/** Beam theory's stresses, which in a girder change along the panel with the shear. */
public record AppliedStress(Panel panel, Load load) {
    /** Returns the load on the section at an x in mm. A lone panel has the same load throughout. */
    public Load at(double x) {
        return panel.transverse().isEmpty()
                ? load
                : BeamSection.of(panel).loadAt(load, (x - panel.length() / 2) / panel.depth());
    }

    /** Returns the largest magnitude of the direct stress in the analysed panel, which is at one of its corners. */
    public double largestDirect() {
        return Stream.of(at(0), at(panel.length()))
                .mapToDouble(end -> Math.max(Math.abs(end.stressAt(0)), Math.abs(end.stressAt(1))))
                .max()
                .orElseThrow();
    }

    /** Returns the sagging moment at the panel's mid-length, in N mm. */
    public double moment() {
        return BeamSection.momentOf(panel, load);
    }

    /** Returns the shear force in N, which is positive where the moment grows with x. */
    public double shear() {
        return 0 - load.tau() * panel.depth() * panel.thickness();
    }
}
