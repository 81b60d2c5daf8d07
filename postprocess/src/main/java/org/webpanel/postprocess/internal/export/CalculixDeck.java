package org.webpanel.postprocess.internal.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.internal.Descriptions;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Event;
import org.webpanel.solver.InPlane;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Status;
import org.webpanel.solver.Support;
import org.webpanel.solver.internal.Numbers;

/**
 * The panel as a CalculiX input deck, in N and mm: S8R shells on the unloaded shape, with the same edges and loads,
 * in one geometrically nonlinear static step.
 */
public final class CalculixDeck {
    /** Elements at the edges are this much shorter than even ones, for the steep moment at the welds. */
    private static final double GRADING = 0.7;

    private static final int INCREMENTS = 5;

    private final Result result;
    private final Panel panel;
    /** Corner and midside positions. */
    private final double[] x;

    private final double[] y;
    private final StringBuilder deck = new StringBuilder();

    private CalculixDeck(Result result, int alongX, int alongY) {
        this.result = result;
        panel = result.panel();
        x = positions(panel.length(), alongX, panel.edges().support(Edge.LEFT).isClamped() ? GRADING : 0);
        y = positions(panel.depth(), alongY, GRADING);
    }

    /** Refuses what shells alone cannot model. It needs no result, so it can come before the analysis. */
    public static void requireWritable(Panel panel) {
        Support flanges = panel.edges().support(Edge.TOP);
        if (!flanges.isClamped() && !flanges.isSimple()) {
            throw new InvalidInputException(
                    "edges.flanges",
                    "a torsional restraint chi cannot be exported; export \"clamped\" and \"simple\", which bound it");
        }
    }

    /** Takes the result for the unloaded shape, which may be made of its buckling modes, and to quote it. */
    public static String of(Result result, int alongX, int alongY) {
        requireWritable(result.panel());
        CalculixDeck writer = new CalculixDeck(result, alongX, alongY);
        writer.heading();
        writer.mesh();
        writer.supports();
        writer.step();
        return writer.deck.toString();
    }

    /** Why CalculiX may not reach the state that webpanel does. */
    public static List<String> warnings(Result result) {
        List<String> warnings = new ArrayList<>();
        result.events().stream()
                .filter(event -> event.kind() != Event.Kind.FIRST_YIELD)
                .findFirst()
                .ifPresent(event -> warnings.add("The panel meets a " + Descriptions.words(event.kind()) + " at "
                        + Descriptions.loadAt(result.load(), event.factor())
                        + ". CalculiX does not check stability, so past that load it"
                        + " may stop, or stay on an unstable branch."
                        + " To compare, lower the load or add an imperfection with no symmetry."));
        if (result.status() != Status.CONVERGED) {
            warnings.add("webpanel's own analysis of this panel fell short. " + result.message());
        }
        return warnings;
    }

    private static double[] positions(double length, int elements, double grading) {
        double[] positions = new double[2 * elements + 1];
        for (int k = 1; k <= elements; k++) {
            double s = (double) k / elements;
            positions[2 * k] =
                    k == elements ? length : length * (s - grading * StrictMath.sin(2 * Math.PI * s) / (2 * Math.PI));
            positions[2 * k - 1] = (positions[2 * k - 2] + positions[2 * k]) / 2;
        }
        return positions;
    }

    private int node(int i, int j) {
        return j * x.length + i + 1;
    }

    /** CalculiX reads at most 20 characters of a number, which ten digits respect. */
    private void line(Object... fields) {
        deck.append(Arrays.stream(fields)
                        .map(field -> field instanceof Double value ? Numbers.exact(value) : field.toString())
                        .collect(Collectors.joining(", ")))
                .append('\n');
    }

    /** Short and ASCII, so that no user's text can end the comment or overrun CalculiX's line. */
    private void comment(String text) {
        String plain = text.replaceAll("[^ -~]", "?");
        line("** " + plain.substring(0, Math.min(120, plain.length())));
    }

    private void heading() {
        comment("Written by webpanel, in N and mm. Run it with: ccx panel");
        comment("Title: " + result.title());
        Descriptions.inputs(result).forEach(input -> comment(input.label() + ": " + input.text()));
        comment("");
        comment("webpanel finds: " + Descriptions.status(result));
        Descriptions.findings(result).forEach(finding -> comment(finding.label() + ": " + finding.text()));
        comment("");
        comment("In panel.frd, the deflection is U3. A flange weld's bending stress is half the difference");
        comment("between SYY on the +z and -z faces at that edge; for an end, use SXX.");
    }

    private void mesh() {
        double[][] w0 = result.last().field(Quantity.INITIAL_DEFLECTION).on(x, y);
        line("*NODE, NSET=NALL");
        for (int j = 0; j < y.length; j++) {
            for (int i = 0; i < x.length; i += 1 + j % 2) {
                boolean onEdge = i == 0 || j == 0 || i == x.length - 1 || j == y.length - 1;
                line(node(i, j), x[i], y[j], onEdge ? 0.0 : w0[j][i]);
            }
        }
        line("*ELEMENT, TYPE=S8R, ELSET=WEB");
        int element = 0;
        for (int j = 0; j + 2 < y.length; j += 2) {
            for (int i = 0; i + 2 < x.length; i += 2) {
                line(
                        ++element,
                        node(i, j),
                        node(i + 2, j),
                        node(i + 2, j + 2),
                        node(i, j + 2),
                        node(i + 1, j),
                        node(i + 2, j + 1),
                        node(i + 1, j + 2),
                        node(i, j + 1));
            }
        }
        for (Edge edge : Edge.values()) {
            line("*NSET, NSET=" + edge);
            Arrays.stream(nodesOn(edge)).forEach(this::line);
        }
        line("*MATERIAL, NAME=STEEL");
        line("*ELASTIC");
        line(panel.material().youngsModulus(), panel.material().poissonRatio());
        line("*SHELL SECTION, ELSET=WEB, MATERIAL=STEEL");
        line(panel.thickness());
    }

    private double[] positionsOn(Edge edge) {
        return edge.isFlange() ? x : y;
    }

    private int[] nodesOn(Edge edge) {
        return IntStream.range(0, positionsOn(edge).length)
                .map(k -> switch (edge) {
                    case TOP -> node(k, y.length - 1);
                    case BOTTOM -> node(k, 0);
                    case LEFT -> node(0, k);
                    case RIGHT -> node(x.length - 1, k);
                })
                .toArray();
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
        line(node(0, 0), 1, 2);
        line(node(x.length - 1, 0), 2, 2);
        for (Edge edge : Edge.values()) {
            if (panel.edges().inPlane(edge) == InPlane.STRAIGHT) {
                comment("The edge " + edge + " stays straight between its corners.");
                line("*EQUATION");
                int[] nodes = nodesOn(edge);
                double[] along = positionsOn(edge);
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
                    addForces(forces, edge, position -> outwards * load.tau());
                } else if (!edge.isFlange()) {
                    addForces(forces, edge, position -> outwards * load.stressAt(position / panel.depth()));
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
    private void addForces(Map<Integer, Double> forces, Edge edge, DoubleUnaryOperator stress) {
        int[] nodes = nodesOn(edge);
        double[] along = positionsOn(edge);
        for (int first = 0; first + 2 < nodes.length; first += 2) {
            double area = (along[first + 2] - along[first]) * panel.thickness();
            for (int k = first; k <= first + 2; k++) {
                forces.merge(
                        nodes[k], stress.applyAsDouble(along[k]) * area * (k == first + 1 ? 4 : 1) / 6, Double::sum);
            }
        }
    }
}
