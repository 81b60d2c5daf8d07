package org.webpanel.postprocess.internal.export;

import org.webpanel.model.internal.member.MemberRatios;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.internal.Descriptions;
import org.webpanel.postprocess.internal.RunSummary;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Event;
import org.webpanel.solver.InPlane;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Status;
import org.webpanel.solver.Stiffener;
import org.webpanel.solver.Support;
import org.webpanel.solver.internal.Numbers;
import org.webpanel.solver.internal.plate.Member;

/**
 * The panel as a CalculiX input deck, in N and mm: S8R shells on the unloaded shape, with the same edges and loads,
 * in one geometrically nonlinear static step.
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

    /** Refuses what shells alone cannot model. It needs no result, so it can come before the analysis. */
    public static void requireWritable(Panel panel) {
        for (Edge edge : List.of(Edge.TOP, Edge.BOTTOM)) {
            Support support = panel.edges().support(edge);
            Optional<Double> own = panel.flange(edge)
                    .map(flange -> MemberRatios.of(flange, panel)
                            .chi());
            if (!support.isClamped() && support.chi() != own.orElse(0.0)) {
                throw new InvalidInputException(
                        "edges.flanges",
                        own.isPresent()
                                ? "cannot be exported beside a flange plate, which has a torsion"
                                        + " of its own; remove it, or make it \"clamped\""
                                : "a torsional restraint chi cannot be exported; give the flange plates, or"
                                        + " export \"clamped\" and \"simple\", which bound it");
            }
        }
        if (panel.residualCompression() > 0) {
            throw new InvalidInputException(
                    "residual.compression",
                    "cannot be exported, since shells would deflect under it before any load; set it to 0");
        }
        Strip.of(panel);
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
        if (result.panel().stiffeners().stream().anyMatch(Stiffener.Ratios.class::isInstance)) {
            warnings.add("A stiffener given by ratios is written as the flat bar on both sides that"
                    + " has its gamma and delta. That bar has a torsional"
                    + " stiffness of its own, whatever chi is. For a close"
                    + " comparison, give its width, thickness and sides.");
        }
        if (result.status() != Status.CONVERGED) {
            warnings.add("webpanel's own analysis of this panel fell short. " + result.message());
        }
        return warnings;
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
        for (Strip strip : mesh.strips) {
            double[] across = strip.across();
            for (int k = 0; k < across.length; k++) {
                for (int i = 0; i < x.length && k != strip.joint(); i += 1 + k % 2) {
                    line(mesh.node(strip, i, k), x[i], strip.y(), w0[mesh.row(strip)][i] + across[k]);
                }
            }
        }
        shells("WEB", y.length, mesh::node);
        mesh.strips.forEach(strip -> shells(strip.name(), strip.across().length, (i, k) -> mesh.node(strip, i, k)));
        for (Edge edge : Edge.values()) {
            line("*NSET, NSET=" + edge);
            Arrays.stream(mesh.nodesOn(edge)).forEach(this::line);
        }
        line("*MATERIAL, NAME=STEEL");
        line("*ELASTIC");
        line(panel.material().youngsModulus(), panel.material().poissonRatio());
        line("*SHELL SECTION, ELSET=WEB, MATERIAL=STEEL");
        line(panel.thickness());
        for (Strip strip : mesh.strips) {
            line("*SHELL SECTION, ELSET=" + strip.name() + ", MATERIAL=STEEL");
            line(strip.thickness());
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

    /**
     * The transverse stiffener keeps a strip's end from twisting, and a straight or clamped end keeps it in one
     * plane.
     */
    private void holdEnds(Strip strip) {
        boolean plane = panel.edges().support(Edge.LEFT).isClamped()
                || (strip.isFlange() && panel.edges().inPlane(Edge.LEFT) == InPlane.STRAIGHT);
        comment("The ends of " + strip.name() + " follow the web.");
        line("*EQUATION");
        for (Edge end : List.of(Edge.LEFT, Edge.RIGHT)) {
            int[] nodes = mesh.nodesOn(strip, end);
            for (int k = 0; k < nodes.length; k++) {
                for (int direction = plane ? 1 : 2; direction <= 2 && k != strip.joint(); direction++) {
                    line(2);
                    line(nodes[k], direction, 1.0, nodes[strip.joint()], direction, -1.0);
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
        mesh.strips.forEach(this::holdEnds);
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
                    for (Strip strip : mesh.strips) {
                        addForces(
                                forces,
                                mesh.nodesOn(strip, edge),
                                strip.across(),
                                position -> outwards * load.stressAt(strip.y() / panel.depth()) * strip.thickness());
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
