package org.webpanel.verification.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.postprocess.Peak;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.Weld;
import org.webpanel.solver.Panel;
import org.webpanel.solver.WeldLine;

/**
 * These are the signed peaks that a shell model of a girder gives in the analysed panel.
 *
 * @param deflection the added deflection, in mm
 * @param welds the bending stress on the +z face at each weld, in MPa
 * @param clearance the length in mm that is left out at both ends of each weld
 */
record ShellPeaks(double deflection, Map<WeldLine, Peak> welds, double clearance) {
    /** The deck gives the analysed panel's web its first material. */
    private static final int PANEL = 1;

    /** A peak is sought at this many intervals along each side of a shell. */
    private static final int SAMPLES = 16;

    /** These are the local coordinates of a shell's corners, and then of the middles of its sides. */
    private static final int[][] LOCAL = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}, {0, -1}, {1, 0}, {0, 1}, {-1, 0}};

    /** A brick lists its -z corners, its +z corners, its -z midsides, four mid-plane nodes and its +z midsides. */
    private record Shell(FrdFile frd, int[] brick) {
        int back(int node) {
            return brick[node < 4 ? node : node + 4];
        }

        int front(int node) {
            return brick[node < 4 ? node + 4 : node + 12];
        }

        double place(int node, int axis) {
            return (frd.place(front(node))[axis] + frd.place(back(node))[axis]) / 2;
        }

        double deflection(int node) {
            return (frd.displacement(front(node))[2] + frd.displacement(back(node))[2]) / 2;
        }

        double bending(int node, int axis) {
            return (frd.stress(front(node))[axis] - frd.stress(back(node))[axis]) / 2;
        }
    }

    static ShellPeaks read(FrdFile frd, Panel panel) {
        return read(frd, panel, 0);
    }

    static ShellPeaks read(FrdFile frd, Panel panel, double clearance) {
        List<Shell> shells =
                frd.bricksOf(PANEL).stream().map(brick -> new Shell(frd, brick)).toList();
        Map<WeldLine, Peak> welds = new LinkedHashMap<>();
        panel.welds().forEach(line -> welds.put(line, peakOn(line, shells, panel, clearance)));
        double deflection = 0;
        for (Shell shell : shells) {
            for (int i = 0; i <= SAMPLES; i++) {
                for (int j = 0; j <= SAMPLES; j++) {
                    double w = interpolate(shell::deflection, 2.0 * i / SAMPLES - 1, 2.0 * j / SAMPLES - 1);
                    deflection = Math.abs(w) > Math.abs(deflection) ? w : deflection;
                }
            }
        }
        return new ShellPeaks(deflection, welds, clearance);
    }

    /** The shape functions are those of the eight-node serendipity element. */
    private static double interpolate(IntToDoubleFunction nodal, double r, double s) {
        double sum = 0;
        for (int node = 0; node < LOCAL.length; node++) {
            double a = LOCAL[node][0] * r;
            double b = LOCAL[node][1] * s;
            double shape = node < 4
                    ? (1 + a) * (1 + b) * (a + b - 1) / 4
                    : (1 + a + b) * (1 - (node % 2 == 0 ? r * r : s * s)) / 2;
            sum += shape * nodal.applyAsDouble(node);
        }
        return sum;
    }

    /** A midside node on a weld belongs to one shell alone, and its stress is that shell's mean along the weld. */
    private static Peak peakOn(WeldLine line, List<Shell> shells, Panel panel, double clearance) {
        int middle = switch (line.edge()) {
            case BOTTOM -> 4;
            case RIGHT -> 5;
            case TOP -> 6;
            case LEFT -> 7;
        };
        int along = line.isAlongX() ? 0 : 1;
        int normal = 1 - along;
        double level = line.stiffener() > 0
                ? panel.stiffeners().get(line.stiffener() - 1).y()
                : middle == 5 ? panel.length() : middle == 6 ? panel.depth() : 0;
        List<Shell> beside = shells.stream()
                .filter(shell -> Math.abs(shell.place(middle, normal) - level) < 0.02 * panel.thickness())
                .sorted(Comparator.comparingDouble(shell -> shell.place(middle, along)))
                .toList();
        double[] ends = new double[beside.size() + 1];
        double[] means = new double[beside.size()];
        for (int k = 0; k < means.length; k++) {
            ends[k + 1] = beside.get(k).place(2, along);
            means[k] = beside.get(k).bending(middle, normal);
        }
        Peak peak = peakOfMeans(ends, means, clearance);
        return line.isAlongX() ? new Peak(peak.value(), peak.x(), level) : new Peak(peak.value(), level, peak.x());
    }

    /**
     * Finds the peak of a function of x from its means over three or more intervals. In each interval the function is
     * the parabola that has the three nearest means. CalculiX's own values at the corners would overshoot a wave.
     */
    static Peak peakOfMeans(double[] ends, double[] means, double clearance) {
        Peak peak = new Peak(0, 0, 0);
        for (int k = 0; k < means.length; k++) {
            int n = Math.max(0, Math.min(k - 1, means.length - 3));
            // The means are the first divided differences of the function's integral, which is a cubic.
            double second = (means[n + 1] - means[n]) / (ends[n + 2] - ends[n]);
            double third =
                    ((means[n + 2] - means[n + 1]) / (ends[n + 3] - ends[n + 1]) - second) / (ends[n + 3] - ends[n]);
            for (int sample = 0; sample <= SAMPLES; sample++) {
                double x = ends[k] + (ends[k + 1] - ends[k]) * sample / SAMPLES;
                double a = x - ends[n];
                double b = x - ends[n + 1];
                double c = x - ends[n + 2];
                double value = means[n] + second * (a + b) + third * (a * b + a * c + b * c);
                boolean isClear = x >= ends[0] + clearance && x <= ends[means.length] - clearance;
                peak = isClear && Math.abs(value) > peak.magnitude() ? new Peak(value, x, 0) : peak;
            }
        }
        return peak;
    }

    Peak weld(WeldLine line) {
        return Objects.requireNonNull(welds.get(line));
    }

    double largestStress() {
        return welds.values().stream().mapToDouble(Peak::magnitude).max().orElseThrow();
    }

    /**
     * Returns by how much our peak at a weld exceeds the shells', as a fraction of their largest weld stress. Two peaks
     * of opposite sign may nearly tie. If ours has the other sign, our stress at the shells' peak must agree as well.
     */
    double excess(Result ours, WeldLine line) {
        Peak theirs = weld(line);
        Weld weld = ours.last().weld(line);
        double length = line.isAlongX() ? ours.panel().length() : ours.panel().depth();
        double own = Arrays.stream(weld.bending(Grid.evenly(clearance, length - clearance, 400)))
                .reduce(0, (peak, stress) -> Math.abs(stress) > Math.abs(peak) ? stress : peak);
        double excess = Math.abs(own) - theirs.magnitude();
        if (own * theirs.value() < 0) {
            double there = weld.bending(line.isAlongX() ? theirs.x() : theirs.y())[0];
            double local = Math.signum(theirs.value()) * (there - theirs.value());
            excess = Math.abs(local) > Math.abs(excess) ? local : excess;
        }
        return excess / largestStress();
    }
}
