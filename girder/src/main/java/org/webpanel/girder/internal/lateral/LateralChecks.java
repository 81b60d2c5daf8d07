package org.webpanel.girder.internal.lateral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.webpanel.girder.internal.model.ISection;
import org.webpanel.girder.internal.model.PlateGirder;
import org.webpanel.girder.internal.model.StiffenedPlate;
import org.webpanel.girder.internal.numerics.ScalarSearch;
import org.webpanel.girder.internal.sheet.Calculation;
import org.webpanel.girder.internal.sheet.CheckSheet;
import org.webpanel.girder.internal.sheet.DesignCheck.CheckValues;
import org.webpanel.girder.internal.sheet.Diagram;
import org.webpanel.girder.internal.sheet.Diagram.DataSeries;
import org.webpanel.girder.internal.sheet.Diagram.SeriesStyle;
import org.webpanel.girder.internal.sheet.Input;
import org.webpanel.girder.internal.sheet.RowGroup;
import org.webpanel.girder.internal.sheet.Unavailable;
import org.webpanel.girder.internal.sheet.Unit;
import org.webpanel.solver.Flange;

/** Of these checks of lateral-torsional buckling, only the design line is a requirement. */
public record LateralChecks(PlateGirder girder) {
    public void enter(CheckSheet sheet) {
        RowGroup rows = new RowGroup(sheet, "lateral_buckling_", "Lateral buckling, ", "Fukumoto 1971 ", Unit.MOMENT);
        rows.require("design", "design line", "(8), (5)", this::design);
        rows.inform("design_simplified", "design line, simplified", "(8), (7)", this::simplified);
        rows.inform("elastic", "elastic, textbook Cw", "(1)", work -> elastic(WeldedBeam::warpingConstant, work));
        rows.inform(
                "elastic_printed",
                "elastic, Cw as printed",
                "(1)",
                work -> elastic(WeldedBeam::printedWarpingConstant, work));
        rows.inform("inelastic", "inelastic, pattern 1", "", work -> inelastic(ResidualPattern.ONE, work));
        rows.inform(
                "inelastic_2", "inelastic, pattern 2, linear web", "", work -> inelastic(ResidualPattern.TWO, work));
        rows.inform(
                "inelastic_2_free_web",
                "inelastic, pattern 2, unstressed web",
                "",
                work -> inelastic(ResidualPattern.TWO_FREE_WEB, work));
        sheet.plot(this::diagram);
    }

    private ISection section(Input<?>... others) {
        girder.requireEqualFlanges();
        Unavailable.unlessGiven(List.of(girder.top(), girder.bottom()), others);
        return girder.section();
    }

    private WeldedBeam beam(Input<?>... others) {
        girder.requireOneFlangeSteel();
        ISection section = section(Stream.concat(Stream.of(girder.givenYield()), Arrays.stream(others))
                .toArray(Input<?>[]::new));
        return beam(section, section.topYield(), girder.steel().yieldStress());
    }

    private static WeldedBeam beam(ISection section, double flangeYield, double webYield) {
        StiffenedPlate web = section.web();
        Flange flange = section.top();
        return new WeldedBeam(
                web.depth() + 2 * flange.thickness(),
                flange.width(),
                web.thickness(),
                flange.thickness(),
                flangeYield,
                webYield,
                web.steel().modulus(),
                web.steel().shearModulus());
    }

    private double gradientShare(Calculation work) {
        work.noteIf(
                girder.momentRatio() < 0.5,
                "The tests support the rule for a moment gradient only down to an end moment ratio of 0.5.");
        return work.step(
                "Equivalent uniform moment over the larger end moment",
                WeldedBeam.equivalentShare(girder.momentRatio()));
    }

    private CheckValues elastic(ToDoubleFunction<WeldedBeam> warping, Calculation work) {
        // An elastic moment needs no yield stress.
        WeldedBeam beam = beam(section(girder.unbracedLength()), Double.NaN, Double.NaN);
        work.step("Iy", beam.minorInertia(), Unit.INERTIA);
        work.step("J", beam.torsionConstant(), Unit.INERTIA);
        double constant = work.step("Cw", warping.applyAsDouble(beam), Unit.WARPING_CONSTANT);
        return work.compared(
                beam.elasticMoment(girder.unbracedLength().get(), constant) / gradientShare(work),
                girder.factored().moment());
    }

    private CheckValues design(Calculation work) {
        WeldedBeam beam = beam(girder.unbracedLength());
        double length = girder.unbracedLength().get();
        work.step("Ix", beam.majorInertia(), Unit.INERTIA);
        work.step("Iy", beam.minorInertia(), Unit.INERTIA);
        double slenderness = work.step("α, (5)", beam.slenderness(length));
        double moment = line(beam, slenderness, work);
        work.note("The line has no safety factor and is no lower bound: one test reached only 0.85 of it.");
        work.noteIf(
                slenderness < 0.61
                        || slenderness > 1.29
                        || girder.web().depthRatio() > 164
                        || beam.width() > 15 * beam.flangeThickness(),
                "The girder is outside the tests, which cover alpha from 0.61 to 1.29, B/t to 164 and"
                        + " bf/tf to 15. Local buckling is not in this value.");
        work.noteIf(
                moment > beam.elasticMoment(length) / WeldedBeam.equivalentShare(girder.momentRatio()),
                "The line is above the elastic moment here, which then governs.");
        return work.resists(moment, girder.factored().moment());
    }

    private CheckValues simplified(Calculation work) {
        WeldedBeam beam = beam(girder.unbracedLength());
        double slenderness = beam.simplifiedSlenderness(girder.unbracedLength().get());
        return work.compared(
                line(beam, work.step("α, (7)", slenderness), work),
                girder.factored().moment());
    }

    private double line(WeldedBeam beam, double slenderness, Calculation work) {
        work.step("σcr / σy, (8)", WeldedBeam.designLine(slenderness));
        work.step("My", beam.yieldMoment(), Unit.MOMENT);
        gradientShare(work);
        double moment = beam.designMoment(slenderness, girder.momentRatio());
        work.noteIf(
                moment >= beam.plasticMoment(),
                "The hybrid section's plastic moment is below the line, and replaces it.");
        return moment;
    }

    private CheckValues inelastic(ResidualPattern pattern, Calculation work) {
        WeldedBeam beam = beam(girder.unbracedLength());
        YieldedSection state = new TangentStiffness(beam, pattern)
                .criticalState(girder.unbracedLength().get());
        work.step("Residual compression at the flange tips", -pattern.atTip(beam), Unit.STRESS);
        work.step("Residual tension at the flange centres", pattern.atFlangeCentre(beam), Unit.STRESS);
        work.step("Curvature at buckling", state.curvature(), Unit.CURVATURE);
        work.step("Elastic inertia of the compression flange", state.topInertia(), Unit.INERTIA);
        work.step("Elastic inertia of the tension flange", state.bottomInertia(), Unit.INERTIA);
        work.step("Tangent warping constant", state.warpingConstant(), Unit.WARPING_CONSTANT);
        work.step("Mp", beam.plasticMoment(), Unit.MOMENT);
        gradientShare(work);
        work.note(
                "This is a mean estimate and no design value: with pattern 1 the tests range from 0.79 to 1.24 of it.");
        return work.compared(
                beam.endMoment(state, girder.momentRatio()), girder.factored().moment());
    }

    private Diagram diagram() {
        WeldedBeam beam = beam();
        double ratio = girder.momentRatio();
        double longest = Math.max(
                2 / beam.slenderness(1), 1.15 * girder.unbracedLength().given().orElse(0.0));
        double[] metres = Diagram.evenly(longest / 100e3, longest / 1e3, 99);
        DoubleUnaryOperator elastic = length -> beam.elasticMoment(1000 * length) / WeldedBeam.equivalentShare(ratio);
        // The elastic curve has no bound, so it starts just above the rest.
        double ceiling = Math.max(1.15 * beam.plasticMoment(), elastic.applyAsDouble(longest / 2e3));
        double start = elastic.applyAsDouble(metres[0]) > ceiling
                ? ScalarSearch.root(length -> elastic.applyAsDouble(length) - ceiling, metres[0], longest / 1e3)
                : metres[0];
        List<DataSeries> series = new ArrayList<>();
        DoubleUnaryOperator design = length -> beam.designMoment(beam.slenderness(1000 * length), ratio);
        series.add(curve("Design line (8)", SeriesStyle.CURVE, metres, design));
        for (ResidualPattern pattern : List.of(ResidualPattern.ONE, ResidualPattern.TWO)) {
            String name = "Inelastic, pattern " + (pattern == ResidualPattern.ONE ? 1 : 2);
            series.add(curve(
                    name, SeriesStyle.CURVE, metres, length -> beam.inelasticMoment(pattern, 1000 * length, ratio)));
        }
        series.add(curve("Elastic (1)", SeriesStyle.GUIDE, Diagram.evenly(start, longest / 1e3, 99), elastic));
        if (girder.unbracedLength().isGiven() && girder.factored().moment().isGiven()) {
            series.add(DataSeries.point(
                    "Design point",
                    girder.unbracedLength().get() / 1000,
                    Unit.MOMENT.shown(girder.factored().moment().get())));
        }
        return new Diagram(
                "lateral-buckling",
                "Lateral-torsional buckling",
                "Fukumoto, Fujiwara and Watanabe (1971); no local buckling",
                "Unbraced length (m)",
                "Moment (kNm)",
                series);
    }

    private static DataSeries curve(String name, SeriesStyle kind, double[] metres, DoubleUnaryOperator moment) {
        return DataSeries.of(name, kind, metres, moment.andThen(Unit.MOMENT::shown));
    }
}
