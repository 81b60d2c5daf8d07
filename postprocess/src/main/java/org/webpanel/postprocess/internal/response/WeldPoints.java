package org.webpanel.postprocess.internal.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.Partition;
import org.webpanel.solver.WeldLine;
import org.webpanel.solver.internal.plate.Plate;
import org.webpanel.solver.internal.state.PlateState;

/** The stress is followed at these evenly spaced points along every weld, on both faces. */
public final class WeldPoints {
    /**
     * A sine's peak is read within 0.05% from 50 points to its half-wave, and a mesh has about three degrees to one.
     */
    private static final int POINTS_PER_DEGREE = 16;

    private static final int MOST_INTERVALS = 2400;

    /** The face is 1 for +z and -1 for -z. The position is in units of b. */
    public record Point(WeldLine weld, int face, double position) {}

    private final Plate plate;
    private final double[] alongX;
    private final double[] alongY;
    private final List<Point> all = new ArrayList<>();

    /** The coarsest mesh that suits the panel serves as a measure of its waves. */
    public WeldPoints(Plate plate, Partition meshX, Partition meshY, double tolerance) {
        this.plate = plate;
        alongX = positions(meshX, tolerance);
        alongY = positions(meshY, tolerance);
        for (WeldLine weld : plate.welds()) {
            for (int face : new int[] {1, -1}) {
                Arrays.stream(positions(weld)).forEach(position -> all.add(new Point(weld, face, position)));
            }
        }
    }

    private static double[] positions(Partition mesh, double tolerance) {
        int degrees = IntStream.range(0, mesh.elements()).map(mesh::degree).sum();
        double intervals = POINTS_PER_DEGREE * degrees * Math.max(1, Math.sqrt(0.01 / tolerance));
        return Grid.evenly(0, mesh.length(), (int) Math.min(MOST_INTERVALS, 2 * Math.ceil(intervals / 2)));
    }

    private double[] positions(WeldLine weld) {
        return weld.isAlongX() ? alongX : alongY;
    }

    /** Lists the points by weld, then by face, then by position. */
    public List<Point> all() {
        return all;
    }

    /** Returns the numbers of one weld's points. */
    public IntStream on(WeldLine weld) {
        int first = all.indexOf(new Point(weld, 1, 0));
        return IntStream.range(first, first + 2 * positions(weld).length);
    }

    /** Returns the membrane plus bending stress normal to the weld at every point, in the unit of a membrane force. */
    double[] stresses(PlateState state) {
        double[] stresses = new double[all.size()];
        int next = 0;
        for (WeldLine weld : plate.welds()) {
            Grid line = plate.on(weld, positions(weld));
            double[] forces = state.edgeForces(weld, line);
            double[] moments = state.edgeMoments(weld, line);
            for (int face = 1; face >= -1; face -= 2) {
                for (int k = 0; k < forces.length; k++) {
                    stresses[next++] = forces[k] + 6 * face * moments[k];
                }
            }
        }
        return stresses;
    }

    Plate plate() {
        return plate;
    }
}
