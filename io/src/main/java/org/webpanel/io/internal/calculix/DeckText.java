package org.webpanel.io.internal.calculix;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import org.webpanel.model.internal.Numbers;
import org.webpanel.postprocess.Result;
import org.webpanel.report.internal.text.Descriptions;
import org.webpanel.report.internal.text.RunSummary;
import org.webpanel.solver.Material;

/** This class writes the cards that the decks of a lone panel and of a girder have in common. */
final class DeckText {
    static final int INCREMENTS = 5;

    private final StringBuilder text = new StringBuilder();
    private int elements;

    /** CalculiX reads at most 20 characters of a number, which ten digits respect. */
    void line(Object... fields) {
        text.append(Arrays.stream(fields)
                        .map(field -> field instanceof Double value ? Numbers.exact(value) : field.toString())
                        .collect(Collectors.joining(", ")))
                .append('\n');
    }

    /** A comment is short and ASCII, so that no user's text can end it or overrun CalculiX's line. */
    void comment(String words) {
        String plain = words.replaceAll("[^ -~]", "?");
        line("** " + plain.substring(0, Math.min(120, plain.length())));
    }

    void heading(Result result) {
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

    /** Writes the shells of a grid of corner and midside nodes, which the operator numbers by column and row. */
    void shells(String set, int columns, int rows, IntBinaryOperator node) {
        line("*ELEMENT, TYPE=S8R, ELSET=" + set);
        for (int j = 0; j + 2 < rows; j += 2) {
            for (int i = 0; i + 2 < columns; i += 2) {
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

    void nodeSet(Object name, int[] nodes) {
        line("*NSET, NSET=" + name);
        Arrays.stream(nodes).forEach(this::line);
    }

    void material(String name, Material material) {
        line("*MATERIAL, NAME=" + name);
        line("*ELASTIC");
        line(material.youngsModulus(), material.poissonRatio());
    }

    void section(String set, String material, double thickness) {
        line("*SHELL SECTION, ELSET=" + set + ", MATERIAL=" + material);
        line(thickness);
    }

    /** Writes the equation that makes a node move with another in one direction. */
    void tie(int node, int leader, int direction) {
        line(2);
        line(node, direction, 1.0, leader, direction, -1.0);
    }

    /** Writes the equations that keep a line of nodes straight between its ends. Its positions start at zero. */
    void keepStraight(int[] nodes, double[] along, int direction) {
        line("*EQUATION");
        int last = nodes.length - 1;
        for (int k = 1; k < last; k++) {
            double s = along[k] / along[last];
            line(3);
            line(nodes[k], direction, 1.0, nodes[0], direction, s - 1, nodes[last], direction, -s);
        }
    }

    /** A positive pressure acts along the normal of the element set WEB, which is +z. */
    void step(NodalForces forces, double pressure) {
        line("*STEP, NLGEOM, INC=200");
        line("*STATIC");
        line(1.0 / INCREMENTS, 1.0, 1e-4, 1.0 / INCREMENTS);
        line("*CLOAD");
        for (int direction = 1; direction <= 2; direction++) {
            int along = direction;
            forces.in(direction).forEach((node, force) -> line(node, along, force));
        }
        if (pressure != 0) {
            line("*DLOAD");
            line("WEB", "P", pressure);
        }
        comment("Only the last increment is written.");
        line("*NODE FILE, OUTPUT=3D, FREQUENCY=1000");
        line("U");
        line("*EL FILE");
        line("S");
        line("*END STEP");
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
