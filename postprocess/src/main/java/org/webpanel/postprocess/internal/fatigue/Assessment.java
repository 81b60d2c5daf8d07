package org.webpanel.postprocess.internal.fatigue;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.model.internal.Lazy;
import org.webpanel.postprocess.Life;
import org.webpanel.postprocess.Peak;
import org.webpanel.postprocess.internal.loading.Exceedances;
import org.webpanel.postprocess.internal.response.WeldPoints;
import org.webpanel.postprocess.internal.response.WeldResponse;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.Panel;
import org.webpanel.solver.WeldLine;
import org.webpanel.solver.internal.plate.Plate;
import org.webpanel.solver.internal.state.LoadRange;

/** The fatigue life of a panel, which is that of the most damaged point of its welds. */
public final class Assessment implements Life {
    /** The damage on a stricter curve, where that curve turns a pass into a failure. */
    public record StricterFailure(String curve, double damage) {}

    private final Panel panel;
    private final FatigueCase fatigue;
    private final LoadBlock block;
    private final WeldResponse response;
    private final double unit;
    private final WeldDamage points;
    private final Lazy<Boolean> pastYield;
    private final Lazy<Optional<StricterFailure>> stricterFailure = new Lazy<>(this::findStricterFailure);

    /** Takes the size in MPa of the response's unit of stress. */
    public Assessment(
            Panel panel,
            FatigueCase fatigue,
            LoadBlock block,
            WeldResponse response,
            double unit,
            Supplier<Boolean> pastYield) {
        this.panel = panel;
        this.fatigue = fatigue;
        this.block = block;
        this.response = response;
        this.unit = unit;
        this.pastYield = new Lazy<>(pastYield);
        points = new WeldDamage(response, unit, block, fatigue);
    }

    private WeldPoints.Point place(int point) {
        return response.points().all().get(point);
    }

    private Peak peak(int point) {
        WeldPoints.Point at = place(point);
        double along = at.position() * panel.depth();
        double across = Plate.of(panel).offset(at.weld()) * panel.depth();
        return at.weld().isAlongX()
                ? new Peak(points.range(point), Math.min(along, panel.length()), across)
                : new Peak(points.range(point), Math.min(across, panel.length()), along);
    }

    @Override
    public WeldLine weld() {
        return place(points.critical).weld();
    }

    @Override
    public Peak range() {
        return peak(points.critical);
    }

    @Override
    public int face() {
        return place(points.critical).face();
    }

    @Override
    public double cycles() {
        return points.criticalDamage() == 0 ? Double.POSITIVE_INFINITY : repeats() * points.loadCycles;
    }

    @Override
    public double repeats() {
        return fatigue.minerLimit() / points.criticalDamage();
    }

    @Override
    public double damage() {
        return points.criticalDamage() * fatigue.loading().repeats();
    }

    @Override
    public boolean isEnough() {
        return damage() <= fatigue.minerLimit();
    }

    @Override
    public boolean isPastYield() {
        return pastYield.get();
    }

    @Override
    public Peak largestRange(WeldLine weld) {
        return peak(points.widest(response.points().on(weld).toArray()));
    }

    /** Returns the number of load cycles that must be endured, in all repeats. */
    public double requiredCycles() {
        return fatigue.loading().repeats() * points.loadCycles;
    }

    /** Returns nothing unless the weld passes on its own curve and fails on a {@link StricterCurve}. */
    public Optional<StricterFailure> stricterFailure() {
        return stricterFailure.get();
    }

    private Optional<StricterFailure> findStricterFailure() {
        double largest =
                points.largestJudgedRange() * fatigue.loading().safety().product();
        return StricterCurve.than(fatigue.curve())
                .filter(stricter -> isEnough() && largest > stricter.curve().fatigueLimit())
                .map(stricter -> new StricterFailure(
                        stricter.name(),
                        fatigue.loading().repeats()
                                * new WeldDamage(response, unit, block, fatigue.withCurve(stricter.curve()))
                                        .criticalDamage()))
                .filter(failure -> failure.damage > fatigue.minerLimit());
    }

    /** Assesses a fraction of this loading, which the response must cover. Yielding is not looked for again. */
    public Assessment scaled(double part) {
        return new Assessment(panel, fatigue, block.times(part), response, unit, pastYield);
    }

    /** Returns the {@link RangeGradient} at the likely crack. */
    public double[] rangeGradient(List<Imperfection.Sine> modes) {
        return RangeGradient.of(panel, response, unit, points.critical, modes);
    }

    public FatigueCase fatigue() {
        return fatigue;
    }

    public LoadBlock block() {
        return block;
    }

    public LoadRange span() {
        return block.span();
    }

    public List<WeldLine> judgedWelds() {
        return response.judgedWelds();
    }

    public boolean bifurcates() {
        return response.bifurcates();
    }

    public boolean snaps() {
        return response.snaps();
    }

    /** Tells whether the panel snaps in every pass, and not only in the first. */
    public boolean snapsRepeatedly() {
        return points.cycles.snaps();
    }

    /** Returns the largest range that any judged point could see if the panel went through all its shapes, in MPa. */
    public double rangeOverAllBranches() {
        return unit
                * judgedWelds().stream()
                        .mapToDouble(weld -> Vectors.largest(response.envelope(weld)))
                        .max()
                        .orElseThrow();
    }

    /** Returns the largest range at each point along one face of a weld. */
    public List<Peak> along(WeldLine weld, int face) {
        return response.points()
                .on(weld)
                .filter(point -> place(point).face() == face)
                .mapToObj(this::peak)
                .toList();
    }

    /** Returns the {@link Exceedances} of the stress cycles at the likely crack, in all repeats. */
    public double[] exceedances() {
        Exceedances counts = new Exceedances(points.range(points.critical) / unit);
        points.cycles.count(points.critical, counts);
        return Vectors.times(fatigue.loading().repeats(), counts.toArray());
    }
}
