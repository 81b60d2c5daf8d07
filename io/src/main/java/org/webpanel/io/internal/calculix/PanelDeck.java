package org.webpanel.io.internal.calculix;

import java.util.List;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.Result;
import org.webpanel.solver.Edge;
import org.webpanel.solver.InPlane;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;

/** This deck models a lone panel, whose four edges cannot deflect. */
final class PanelDeck {
    private final Result result;
    private final Panel panel;
    private final ShellMesh mesh;
    private final DeckText deck = new DeckText();

    PanelDeck(Result result, int alongX, int alongY) {
        this.result = result;
        panel = result.panel();
        mesh = new ShellMesh(panel, alongX, alongY);
    }

    String write() {
        deck.heading(result);
        mesh();
        supports();
        deck.step(forces(), result.load().pressure());
        return deck.toString();
    }

    private void mesh() {
        double[] x = mesh.x;
        double[] y = mesh.y;
        double[][] w0 = result.last().field(Quantity.INITIAL_DEFLECTION).on(x, y);
        deck.line("*NODE, NSET=NALL");
        for (int j = 0; j < y.length; j++) {
            for (int i = 0; i < x.length; i += 1 + j % 2) {
                w0[j][i] = i == 0 || j == 0 || i == x.length - 1 || j == y.length - 1 ? 0 : w0[j][i];
                deck.line(mesh.node(i, j), x[i], y[j], w0[j][i]);
            }
        }
        for (MemberPlate plate : mesh.plates) {
            double[] across = plate.across();
            for (int k = 0; k < across.length; k++) {
                for (int i = 0; i < x.length && k != plate.joint(); i += 1 + k % 2) {
                    deck.line(mesh.node(plate, i, k), x[i], plate.y(), w0[mesh.row(plate)][i] + across[k]);
                }
            }
        }
        deck.shells("WEB", x.length, y.length, mesh::node);
        for (MemberPlate plate : mesh.plates) {
            deck.shells(plate.name(), x.length, plate.across().length, (i, k) -> mesh.node(plate, i, k));
        }
        for (Edge edge : Edge.values()) {
            deck.nodeSet(edge, mesh.nodesOn(edge));
        }
        deck.material("STEEL", panel.material());
        deck.section("WEB", "STEEL", panel.thickness());
        mesh.plates.forEach(plate -> deck.section(plate.name(), "STEEL", plate.thickness()));
    }

    /** The transverse stiffener keeps a plate's end from twisting. An end that cannot warp also keeps it plane. */
    private void holdEnds(MemberPlate plate) {
        boolean plane = panel.edges().support(Edge.LEFT).isClamped()
                || (plate.isFlange() && panel.edges().inPlane(Edge.LEFT) != InPlane.FREE);
        deck.comment("The ends of " + plate.name() + " follow the web.");
        deck.line("*EQUATION");
        for (Edge end : List.of(Edge.LEFT, Edge.RIGHT)) {
            int[] nodes = mesh.nodesOn(plate, end);
            for (int k = 0; k < nodes.length; k++) {
                for (int direction = plane ? 1 : 2; direction <= 2 && k != plate.joint(); direction++) {
                    deck.tie(nodes[k], nodes[plate.joint()], direction);
                }
            }
        }
    }

    private void supports() {
        deck.line("*BOUNDARY");
        for (Edge edge : Edge.values()) {
            deck.line(edge, 3, 3);
            if (panel.edges().support(edge).isClamped()) {
                int rotation = edge.isFlange() ? 4 : 5;
                deck.line(edge, rotation, rotation);
            }
            if (isFixed(edge)) {
                deck.line(edge, normalTo(edge), normalTo(edge));
            }
        }
        if (isFixed(Edge.TOP) || isFixed(Edge.LEFT)) {
            deck.comment("The fixed edges may slide along themselves, so one corner removes that rigid motion.");
            deck.line(mesh.node(0, 0), 1, 2);
        } else {
            deck.comment("The loads balance, so these three only remove rigid motion.");
            deck.line(mesh.node(0, 0), 1, 2);
            deck.line(mesh.node(mesh.x.length - 1, 0), 2, 2);
        }
        mesh.plates.forEach(this::holdEnds);
        for (Edge edge : Edge.values()) {
            if (panel.edges().inPlane(edge) == InPlane.STRAIGHT) {
                deck.comment("The edge " + edge + " stays straight between its corners.");
                deck.keepStraight(mesh.nodesOn(edge), mesh.positionsOn(edge), normalTo(edge));
            }
        }
    }

    private boolean isFixed(Edge edge) {
        return panel.edges().inPlane(edge) == InPlane.FIXED;
    }

    private static int normalTo(Edge edge) {
        return edge.isFlange() ? 2 : 1;
    }

    private NodalForces forces() {
        Load load = result.load();
        NodalForces forces = new NodalForces();
        for (Edge edge : Edge.values()) {
            int outwards = edge == Edge.TOP || edge == Edge.RIGHT ? 1 : -1;
            forces.add(
                    edge.isFlange() ? 1 : 2,
                    mesh.nodesOn(edge),
                    mesh.positionsOn(edge),
                    (position, middle) -> outwards * load.tau() * panel.thickness());
            if (!edge.isFlange()) {
                forces.add(
                        1,
                        mesh.nodesOn(edge),
                        mesh.y,
                        (y, middle) -> outwards * load.stressAt(y / panel.depth()) * panel.thickness());
                for (MemberPlate plate : mesh.plates) {
                    forces.add(
                            1,
                            mesh.nodesOn(plate, edge),
                            plate.across(),
                            (z, middle) -> outwards * load.stressAt(plate.y() / panel.depth()) * plate.thickness());
                }
            }
        }
        return forces;
    }
}
