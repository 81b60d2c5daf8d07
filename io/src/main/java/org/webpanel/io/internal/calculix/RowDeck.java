package org.webpanel.io.internal.calculix;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.webpanel.model.internal.member.BeamSection;
import org.webpanel.model.internal.member.PanelRow;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.Result;
import org.webpanel.solver.Edge;
import org.webpanel.solver.InPlane;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Stiffener;

/**
 * This deck models a whole row of panels, with every flange and stiffener as a plate. The plates meet at their
 * mid-planes. Unlike webpanel's own model, it lets the flanges move sideways between their supports.
 */
final class RowDeck {
    /**
     * CalculiX averages the stress at a node over all the shells of one thickness, which would hide the jump in the
     * moment across a stiffener. Adjacent sub-panels therefore differ in thickness by this fraction.
     */
    private static final double THICKNESS_STEP = 1e-7;

    private record GridPoint(int i, int j, int k) {}

    private final Result result;
    private final Panel panel;
    private final BeamSection section;
    private final RowMesh mesh;
    private final int top;
    private final DeckText deck = new DeckText();
    private final Map<GridPoint, Integer> nodes = new HashMap<>();

    RowDeck(Result result, int alongX, int alongY) {
        this.result = result;
        panel = result.panel();
        section = BeamSection.of(panel);
        mesh = new RowMesh(panel, alongX, alongY);
        top = mesh.y.length - 1;
    }

    String write() {
        deck.heading(result);
        deck.comment("The analysed panel starts at x = 0. Its web is the element set and the material PANEL.");
        deck.comment("Each side of a stiffener has its own nodes in panel.frd, so its stress is not averaged.");
        nodes();
        deck.material("PANEL", panel.material());
        deck.material("STEEL", panel.material());
        web();
        members();
        supports();
        deck.step(forces(), result.load().pressure());
        return deck.toString();
    }

    private int node(int i, int j, int k) {
        return Objects.requireNonNull(nodes.get(new GridPoint(i, j, k)));
    }

    /** Writes a node unless another plate has it already. An S8R shell has no node at its centre. */
    private void addNode(int i, int j, int k, double z) {
        boolean isCentre = (i & 1) + (j & 1) + (k & 1) == 2;
        if (!isCentre && nodes.putIfAbsent(new GridPoint(i, j, k), nodes.size() + 1) == null) {
            deck.line(nodes.size(), mesh.x[i], mesh.y[j], Math.abs(z) < 1e-12 * panel.thickness() ? 0 : z);
        }
    }

    private void nodes() {
        double[][] w0 = result.last().field(Quantity.INITIAL_DEFLECTION).on(mesh.x, mesh.y);
        deck.line("*NODE, NSET=NALL");
        for (int j = 0; j <= top; j++) {
            for (int i = 0; i < mesh.x.length; i++) {
                addNode(i, j, 0, w0[j][i]);
            }
        }
        for (MemberPlate plate : mesh.plates) {
            int j = mesh.row(plate.y());
            for (int i = 0; i < mesh.x.length; i++) {
                addNodesAcross(mesh.width(plate), i, j, w0[j][i]);
            }
        }
        for (int i : mesh.stations) {
            for (int j = 0; j <= top; j++) {
                addNodesAcross(mesh.transverse, i, j, w0[j][i]);
            }
        }
    }

    private void addNodesAcross(RowMesh.Width width, int i, int j, double w0) {
        double[] across = mesh.across(width);
        for (int k = 0; k < across.length; k++) {
            addNode(i, j, width.from() + k, w0 + across[k]);
        }
    }

    private void web() {
        int own = PanelRow.of(panel).own();
        int[] levels = mesh.plates.stream()
                .mapToInt(plate -> mesh.row(plate.y()))
                .sorted()
                .toArray();
        List<String> all = new ArrayList<>();
        List<String> analysed = new ArrayList<>();
        for (int bay = 0; bay + 1 < mesh.stations.length; bay++) {
            for (int part = 0; part + 1 < levels.length; part++) {
                String set = "WEB" + (bay + 1) + "_" + (part + 1);
                int left = mesh.stations[bay];
                int bottom = levels[part];
                deck.shells(
                        set,
                        mesh.stations[bay + 1] - left + 1,
                        levels[part + 1] - bottom + 1,
                        (i, j) -> node(left + i, bottom + j, 0));
                deck.section(
                        set,
                        bay == own ? "PANEL" : "STEEL",
                        panel.thickness() * (1 + THICKNESS_STEP * (bay % 2 + 2 * (part % 2))));
                all.add(set);
                if (bay == own) {
                    analysed.add(set);
                }
            }
        }
        deck.line("*ELSET, ELSET=WEB");
        all.forEach(deck::line);
        deck.line("*ELSET, ELSET=PANEL");
        analysed.forEach(deck::line);
    }

    private void members() {
        for (MemberPlate plate : mesh.plates) {
            RowMesh.Width width = mesh.width(plate);
            int j = mesh.row(plate.y());
            deck.shells(plate.name(), mesh.x.length, width.count(), (i, k) -> node(i, j, width.from() + k));
            deck.section(plate.name(), "STEEL", plate.thickness());
        }
        RowMesh.Width width = mesh.transverse;
        for (int i : mesh.stations) {
            deck.shells("TRANSVERSE", top + 1, width.count(), (j, k) -> node(i, j, width.from() + k));
        }
        deck.section("TRANSVERSE", "STEEL", panel.transverse().orElseThrow().thickness());
    }

    private int[] ends() {
        return new int[] {0, mesh.x.length - 1};
    }

    private int[] webNodesAt(int i) {
        return IntStream.rangeClosed(0, top).map(j -> node(i, j, 0)).toArray();
    }

    private int[] nodesAcross(MemberPlate plate, int i) {
        RowMesh.Width width = mesh.width(plate);
        return IntStream.rangeClosed(width.from(), width.to())
                .map(k -> node(i, mesh.row(plate.y()), k))
                .toArray();
    }

    private void supports() {
        int last = mesh.x.length - 1;
        for (Edge edge : List.of(Edge.TOP, Edge.BOTTOM)) {
            int j = edge == Edge.TOP ? top : 0;
            deck.nodeSet(
                    edge, IntStream.rangeClosed(0, last).map(i -> node(i, j, 0)).toArray());
        }
        deck.nodeSet(Edge.LEFT, webNodesAt(0));
        deck.nodeSet(Edge.RIGHT, webNodesAt(last));
        deck.line("*BOUNDARY");
        deck.comment("A flange is held sideways at the row's ends, and at each stiffener where it is not in tension.");
        deck.comment("Under pressure it is held at every stiffener. To hold it everywhere, add the line: TOP, 3, 3");
        for (int i : mesh.stations) {
            for (int j : new int[] {0, top}) {
                if (i == 0
                        || i == last
                        || stressAt(i, mesh.y[j]) <= 0
                        || result.load().pressure() != 0) {
                    deck.line(node(i, j, 0), 3, 3);
                }
            }
        }
        if (panel.edges().support(Edge.TOP).isClamped()) {
            deck.line(Edge.TOP, 4, 4);
            deck.line(Edge.BOTTOM, 4, 4);
        }
        InPlane inPlane = panel.edges().inPlane(Edge.LEFT);
        deck.comment("The loads in the web's plane balance, so the corners only remove rigid motion.");
        deck.line(node(0, 0, 0), 1, 2);
        if (inPlane == InPlane.FIXED) {
            deck.line(Edge.LEFT, 1, 1);
            deck.line(Edge.RIGHT, 1, 1);
        } else {
            deck.line(node(last, 0, 0), 2, 2);
        }
        if (inPlane != InPlane.FREE) {
            deck.comment("The web and the flanges stay plane at the row's ends.");
            for (int i : ends()) {
                if (inPlane == InPlane.STRAIGHT) {
                    deck.keepStraight(webNodesAt(i), mesh.y, 1);
                }
                mesh.plates.stream().filter(MemberPlate::isFlange).forEach(flange -> keepPlane(flange, i));
            }
        }
    }

    private void keepPlane(MemberPlate flange, int i) {
        int joint = node(i, mesh.row(flange.y()), 0);
        deck.line("*EQUATION");
        for (int node : nodesAcross(flange, i)) {
            if (node != joint) {
                deck.tie(node, joint, 1);
            }
        }
    }

    /** Returns beam theory's direct stress, tension positive, in the section i at the height y. */
    private double stressAt(int i, double y) {
        double distance = (mesh.x[i] - panel.length() / 2) / panel.depth();
        return result.load().stressAt(y / panel.depth())
                + result.load().tau() * distance * section.stressGradient(y / panel.depth());
    }

    /** A bar's plate reaches to the middle of the web, but it must carry the force of the bar's true area. */
    private double loadedThickness(MemberPlate plate) {
        boolean isFlatBar = panel.stiffeners().stream()
                .anyMatch(stiffener -> stiffener instanceof Stiffener.Flat && stiffener.y() == plate.y());
        return plate.thickness() * (isFlatBar ? 1 - panel.thickness() / 2 / plate.to() : 1);
    }

    /** The moment and the shear within a member's own thickness are both left out, so the loads still balance. */
    private NodalForces forces() {
        NodalForces forces = new NodalForces();
        for (int i : ends()) {
            int outwards = i == 0 ? -1 : 1;
            double web = outwards * panel.thickness();
            forces.add(1, webNodesAt(i), mesh.y, (y, middle) -> web * stressAt(i, y));
            // The shear stress jumps at each member, so it is read just inside the shell's own side.
            forces.add(
                    2,
                    webNodesAt(i),
                    mesh.y,
                    (y, middle) ->
                            web * result.load().tau() * section.shearShape((y + 1e-9 * (middle - y)) / panel.depth()));
            for (MemberPlate plate : mesh.plates) {
                double perWidth = outwards * loadedThickness(plate) * stressAt(i, plate.y());
                forces.add(1, nodesAcross(plate, i), mesh.across(mesh.width(plate)), (z, middle) -> perWidth);
            }
        }
        return forces;
    }
}
