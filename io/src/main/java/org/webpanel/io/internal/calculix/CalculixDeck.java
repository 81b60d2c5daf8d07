package org.webpanel.io.internal.calculix;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import org.webpanel.model.internal.Numbers;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.Result;
import org.webpanel.report.internal.text.Descriptions;
import org.webpanel.report.internal.text.RunSummary;
import org.webpanel.solver.Edge;
import org.webpanel.solver.InPlane;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;

/**
 * The deck models the panel for CalculiX, in N and mm. It has S8R shells on the unloaded shape, the same edges and
 * loads, and one geometrically nonlinear static step.
 */
public final class CalculixDeck {

    public static final int INCREMENTS = 5;

    private final Result result;
    private final Panel panel;
    private final ShellMesh mesh;
    private final StringBuilder deck = new StringBuilder();
    private int elements;

    private CalculixDeck(Result result, int alongX, int alongY) {
        this.result = result;
        panel = result.panel();
        mesh = new ShellMesh(panel, alongX, alongY);
    }

    /** The deck quotes the result, and takes from it the unloaded shape, which may be made of buckling modes. */
    public static String of(Result result, int alongX, int alongY) {
        CalculixLimits.requireWritable(result.panel());
        CalculixDeck writer = new CalculixDeck(result, alongX, alongY);
        writer.heading();
        writer.mesh();
        writer.supports();
        writer.step();
        return writer.deck.toString();
    }

    /** CalculiX reads at most 20 characters of a number, which ten digits respect. */
    private void line(Object... fields) {
        deck.append(Arrays.stream(fields)
                        .map(field -> field instanceof Double value ? Numbers.exact(value) : field.toString())
                        .collect(Collectors.joining(", ")))
                .append('\n');
    }

    /** A comment is short and ASCII, so that no user's text can end it or overrun CalculiX's line. */
    private void comment(String text) {
        String plain = text.replaceAll("[^ -~]", "?");
        line("** " + plain.substring(0, Math.min(120, plain.length())));
    }

    private void heading() {
        comment("Written by webpanel, in N and mm. Run it with: ccx panel");
        comment("Title: " + result.title());
        RunSummary.inputs(result).forEach(input -> comment(input.label() + ": " + input.text()));
        comment("");
        comment("webpanel finds: " + Descriptions.status(result));
        RunSummary.findings(result).forEach(finding -> comment(finding.label() + ": " + finding.text()));
        comment("");
        comment("In panel.frd, the deflection is U3. A flange weld's bending stress is half the difference");
        comment("between SYY on the +z and -z faces at that edge; for an end, use SXX.");
    }

    private void mesh() {
        double[] x = mesh.x;
        double[] y = mesh.y;
        double[][] w0 = result.last().field(Quantity.INITIAL_DEFLECTION).on(x, y);
        line("*NODE, NSET=NALL");
        for (int j = 0; j < y.length; j++) {
            for (int i = 0; i < x.length; i += 1 + j % 2) {
                w0[j][i] = i == 0 || j == 0 || i == x.length - 1 || j == y.length - 1 ? 0 : w0[j][i];
                line(mesh.node(i, j), x[i], y[j], w0[j][i]);
            }
        }
        for (MemberPlate plate : mesh.plates) {
            double[] across = plate.across();
            for (int k = 0; k < across.length; k++) {
                for (int i = 0; i < x.length && k != plate.joint(); i += 1 + k % 2) {
                    line(mesh.node(plate, i, k), x[i], plate.y(), w0[mesh.row(plate)][i] + across[k]);
                }
            }
        }
        shells("WEB", y.length, mesh::node);
        mesh.plates.forEach(plate -> shells(plate.name(), plate.across().length, (i, k) -> mesh.node(plate, i, k)));
        for (Edge edge : Edge.values()) {
            line("*NSET, NSET=" + edge);
            Arrays.stream(mesh.nodesOn(edge)).forEach(this::line);
        }
        line("*MATERIAL, NAME=STEEL");
        line("*ELASTIC");
        line(panel.material().youngsModulus(), panel.material().poissonRatio());
        line("*SHELL SECTION, ELSET=WEB, MATERIAL=STEEL");
        line(panel.thickness());
        for (MemberPlate plate : mesh.plates) {
            line("*SHELL SECTION, ELSET=" + plate.name() + ", MATERIAL=STEEL");
            line(plate.thickness());
        }
    }

    private void shells(String name, int rows, IntBinaryOperator node) {
        line("*ELEMENT, TYPE=S8R, ELSET=" + name);
        for (int j = 0; j + 2 < rows; j += 2) {
            for (int i = 0; i + 2 < mesh.x.length; i += 2) {
                line(
                        ++elements,
                        node.applyAsInt(i, j),
                        node.applyAsInt(i + 2, j),
                        node.applyAsInt(i + 2, j + 2),
                        node.applyAsInt(i, j + 2),
                        node.applyAsInt(i + 1, j),
                        node.applyAsInt(i + 2, j + 1),
                        node.applyAsInt(i + 1, j + 2),
                        node.applyAsInt(i, j + 1));
            }
        }
    }

    /** The transverse stiffener keeps a plate's end from twisting. A straight or clamped end also keeps it plane. */
    private void holdEnds(MemberPlate plate) {
        boolean plane = panel.edges().support(Edge.LEFT).isClamped()
                || (plate.isFlange() && panel.edges().inPlane(Edge.LEFT) == InPlane.STRAIGHT);
        comment("The ends of " + plate.name() + " follow the web.");
        line("*EQUATION");
        for (Edge end : List.of(Edge.LEFT, Edge.RIGHT)) {
            int[] nodes = mesh.nodesOn(plate, end);
            for (int k = 0; k < nodes.length; k++) {
                for (int direction = plane ? 1 : 2; direction <= 2 && k != plate.joint(); direction++) {
                    line(2);
                    line(nodes[k], direction, 1.0, nodes[plate.joint()], direction, -1.0);
                }
            }
        }
    }

    private void supports() {
        line("*BOUNDARY");
        for (Edge edge : Edge.values()) {
            line(edge, 3, 3);
            if (panel.edges().support(edge).isClamped()) {
                int rotation = edge.isFlange() ? 4 : 5;
                line(edge, rotation, rotation);
            }
        }
        comment("The loads balance, so these three only remove rigid motion.");
        line(mesh.node(0, 0), 1, 2);
        line(mesh.node(mesh.x.length - 1, 0), 2, 2);
        mesh.plates.forEach(this::holdEnds);
        for (Edge edge : Edge.values()) {
            if (panel.edges().inPlane(edge) == InPlane.STRAIGHT) {
                comment("The edge " + edge + " stays straight between its corners.");
                line("*EQUATION");
                int[] nodes = mesh.nodesOn(edge);
                double[] along = mesh.positionsOn(edge);
                int normal = edge.isFlange() ? 2 : 1;
                int last = nodes.length - 1;
                for (int k = 1; k < last; k++) {
                    double s = along[k] / along[last];
                    line(3);
                    line(nodes[k], normal, 1.0, nodes[0], normal, s - 1, nodes[last], normal, -s);
                }
            }
        }
    }

    private void step() {
        line("*STEP, NLGEOM, INC=200");
        line("*STATIC");
        line(1.0 / INCREMENTS, 1.0, 1e-4, 1.0 / INCREMENTS);
        line("*CLOAD");
        Load load = result.load();
        for (int direction = 1; direction <= 2; direction++) {
            Map<Integer, Double> forces = new TreeMap<>();
            for (Edge edge : Edge.values()) {
                int outwards = edge == Edge.TOP || edge == Edge.RIGHT ? 1 : -1;
                if (edge.isFlange() == (direction == 1)) {
                    addForces(
                            forces,
                            mesh.nodesOn(edge),
                            mesh.positionsOn(edge),
                            position -> outwards * load.tau() * panel.thickness());
                } else if (!edge.isFlange()) {
                    addForces(
                            forces,
                            mesh.nodesOn(edge),
                            mesh.y,
                            position -> outwards * load.stressAt(position / panel.depth()) * panel.thickness());
                    for (MemberPlate plate : mesh.plates) {
                        addForces(
                                forces,
                                mesh.nodesOn(plate, edge),
                                plate.across(),
                                position -> outwards * load.stressAt(plate.y() / panel.depth()) * plate.thickness());
                    }
                }
            }
            for (Map.Entry<Integer, Double> force : forces.entrySet()) {
                if (force.getValue() != 0) {
                    line(force.getKey(), direction, force.getValue());
                }
            }
        }
        comment("Only the last increment is written.");
        line("*NODE FILE, OUTPUT=3D, FREQUENCY=1000");
        line("U");
        line("*EL FILE");
        line("S");
        line("*END STEP");
    }

    /** Simpson's weights are the consistent nodal forces of a linear stress on a quadratic side. */
    private static void addForces(
            Map<Integer, Double> forces, int[] nodes, double[] along, DoubleUnaryOperator perLength) {
        for (int first = 0; first + 2 < nodes.length; first += 2) {
            double length = along[first + 2] - along[first];
            for (int k = first; k <= first + 2; k++) {
                forces.merge(
                        nodes[k],
                        perLength.applyAsDouble(along[k]) * length * (k == first + 1 ? 4 : 1) / 6,
                        Double::sum);
            }
        }
    }
}
