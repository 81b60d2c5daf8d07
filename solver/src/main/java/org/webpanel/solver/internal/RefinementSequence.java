package org.webpanel.solver.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.webpanel.mesh.internal.Partition;
import org.webpanel.model.internal.member.PanelRow;
import org.webpanel.model.internal.shape.InitialShape;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;
import org.webpanel.solver.internal.element.HpMesh;
import org.webpanel.solver.internal.plate.Plate;

/**
 * The meshes to try, coarsest first. The elements suit the waves that the panel is likely to form, and their degree
 * rises from level to level. The first guess only saves time, since the error estimate decides how far to refine.
 */
final class RefinementSequence {
    private static final int HIGHEST_DEGREE = 48;
    private static final int MOST_UNKNOWNS = 12_000;
    /** Larger elements need fewer unknowns, but on hard panels several more levels. */
    private static final double HALF_WAVES_PER_ELEMENT = 3;
    /** Waves along the girder shorten as the load passes buckling. */
    private static final double SHORTENING = 1.3;

    private static final double GROWTH = 1.25;

    /**
     * A strip of thin elements along every edge, for the corners, where raising the degree gains slowly.
     *
     * @param width relative to the shortest side of a main element
     * @param degree its degree on the first level that has it; it gains one on each level after
     */
    private record Layer(int firstLevel, double width, int degree) {}

    private static final List<Layer> FOR_SMOOTH_CORNERS = List.of(new Layer(4, 0.02, 6));
    /** The membrane stress is singular at a girder's joints, and this layer keeps that out of the large elements. */
    private static final List<Layer> FOR_JOINTS = List.of(new Layer(3, 0.12, 6));

    private static final List<Layer> FOR_KINKED_CORNERS =
            List.of(new Layer(0, 0.03, 5), new Layer(0, 0.004, 4), new Layer(0, 0.0003, 3));

    private RefinementSequence() {}

    static List<HpMesh> of(Problem problem) {
        Panel panel = problem.panel();
        Plate plate = Plate.of(panel);
        List<Layer> layers =
                plate.hasKinkedCorners() ? FOR_KINKED_CORNERS : plate.isGirder() ? FOR_JOINTS : FOR_SMOOTH_CORNERS;
        List<HpMesh> meshes = new ArrayList<>();
        HpMesh main = firstGuess(problem);
        while (true) {
            HpMesh mesh = withLayers(plate, main, layers, meshes.size());
            if (meshes.size() >= 2 && !isAffordable(mesh, plate)) {
                return meshes;
            }
            meshes.add(mesh);
            main = new HpMesh(
                    main.x().withDegrees(RefinementSequence::raise), main.y().withDegrees(RefinementSequence::raise));
        }
    }

    /** This mesh is too coarse for the weld stress, but fine enough to predict the path. */
    static HpMesh below(HpMesh first) {
        IntUnaryOperator lower = degree -> Math.min(degree, Math.max(5, degree - 2));
        return new HpMesh(first.x().withDegrees(lower), first.y().withDegrees(lower), first.inPlaneAlongX(), 1);
    }

    /** Makes equal elements of one degree, as nearly as the stiffeners allow. */
    static HpMesh fixed(Plate plate, Analysis.Divisions mesh, int degree) {
        return HpMesh.of(
                plate,
                joined(
                        plate.stations(),
                        length -> Partition.uniform(
                                length,
                                Math.max(1, (int) Math.round(mesh.alongX() * length / plate.aspect())),
                                degree)),
                joined(
                        plate.levels(),
                        depth -> Partition.uniform(
                                depth, Math.max(1, (int) Math.round(depth * mesh.alongY())), degree)));
    }

    private static Partition joined(double[] joints, DoubleFunction<Partition> ofLength) {
        return Partition.joined(
                joints,
                IntStream.range(1, joints.length)
                        .mapToObj(k -> ofLength.apply(joints[k] - joints[k - 1]))
                        .toList());
    }

    static HpMesh firstGuess(Problem problem) {
        Plate plate = Plate.of(problem.panel());
        PanelRow row = PanelRow.of(problem.panel());
        double[] stations = plate.stations();
        List<Partition> alongX = new ArrayList<>();
        double perDepth = 0;
        // The members' warping dies away within a few widths of each joint, which takes a higher degree to follow.
        int extra = plate.isGirder() ? 2 : 0;
        for (int k = 0; k < row.bays().size(); k++) {
            double length = stations[k + 1] - stations[k];
            HalfWaves waves = halfWaves(
                    plate,
                    length,
                    row.bays().get(k).alone(),
                    problem.loadOf(row.bays().get(k)));
            int distance = Math.abs(k - row.own());
            // Only a neighbour's stiffness matters, which needs a lower degree than its stresses would.
            int least = distance == 0 ? 6 + extra : distance == 1 ? 3 : 2;
            alongX.add(forWaves(length, waves.alongX, least));
            perDepth = distance == 0 ? waves.alongY : perDepth;
        }
        double wavesY = perDepth;
        int leastY = plate.levels().length > 2 ? 5 + extra / 2 : 7 + 3 * extra / 2;
        return new HpMesh(
                Partition.joined(stations, alongX),
                joined(plate.levels(), depth -> forWaves(depth, wavesY * depth, leastY)));
    }

    private record HalfWaves(double alongX, double alongY) {}

    private static HalfWaves halfWaves(Plate plate, double aspect, Panel panel, Load load) {
        // A buckle is about as long as the compressed zone is deep, and never much longer than the short side.
        double compression = Math.max(-load.stressAt(0), -load.stressAt(1));
        double gradient = Math.abs(load.stressAt(0) - load.stressAt(1));
        double zone = compression > 0 ? Math.max(0.15, Math.min(0.7, compression / gradient)) : 0.7;
        if (plate.levels().length > 2) {
            // The stiffeners share the zone among the sub-panels.
            zone = Math.max(0.15, Math.min(0.7 * plate.deepestSubPanel(), zone / 2));
        }
        double wavesX = Math.max(1, SHORTENING * aspect / zone);
        double wavesY = Math.min(1 / Math.min(zone, aspect), 8);
        for (Imperfection.Sine sine : InitialShape.leadingSines(panel)) {
            wavesX = Math.max(wavesX, sine.m());
            wavesY = Math.max(wavesY, sine.n());
        }
        return new HalfWaves(wavesX, wavesY);
    }

    private static Partition forWaves(double length, double halfWaves, int leastDegree) {
        int elements = (int) Math.ceil(halfWaves / HALF_WAVES_PER_ELEMENT);
        return Partition.uniform(length, elements, (int) Math.round(leastDegree + 2 * halfWaves / elements));
    }

    private static HpMesh withLayers(Plate plate, HpMesh main, List<Layer> layers, int level) {
        Partition x = main.x();
        Partition y = main.y();
        double shortest =
                IntStream.range(0, y.elements()).mapToDouble(y::width).reduce(x.width(x.elementAt(0)), Math::min);
        if (plate.isGirder()) {
            // A layer is also cut from each neighbour, which may be short.
            shortest = Math.min(
                    shortest, Math.min(x.width(x.elementAt(-Plate.BESIDE)), x.width(x.elementAt(plate.aspect()))));
        }
        if (plate.levels().length > 2 && plate.hasKinkedCorners()) {
            // Narrow sub-panels would leave the layers short of where the stress is first read.
            shortest = Math.min(10 * shortest, Math.max(shortest, Math.min(1, plate.aspect())));
        }
        for (Layer layer : layers) {
            if (level >= layer.firstLevel()) {
                int degree = layer.degree() + level - layer.firstLevel();
                x = x.withLayers(new double[] {0, plate.aspect()}, layer.width() * shortest, degree);
                y = y.withLayers(plate.cornerLevels(), layer.width() * shortest, degree);
            }
        }
        return HpMesh.of(plate, x, y);
    }

    /** The degree rises by two at least, so that both the even and the odd functions gain. */
    private static int raise(int degree) {
        return Math.max(degree + 2, (int) Math.round(GROWTH * degree));
    }

    private static boolean isAffordable(HpMesh mesh, Plate plate) {
        return Math.max(mesh.x().highestDegree(), mesh.y().highestDegree()) <= HIGHEST_DEGREE
                && mesh.unknowns(plate) <= MOST_UNKNOWNS * plate.stations().length / 2;
    }
}
