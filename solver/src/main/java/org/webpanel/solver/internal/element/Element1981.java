package org.webpanel.solver.internal.element;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.webpanel.mesh.internal.Basis;
import org.webpanel.mesh.internal.Continuity;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.NodalGrid;
import org.webpanel.mesh.internal.Partition;
import org.webpanel.mesh.internal.Quadrature;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.mesh.internal.TensorSpace;
import org.webpanel.mesh.internal.algebra.ConstraintMatrix;
import org.webpanel.mesh.internal.algebra.EnergyCoordinates;
import org.webpanel.model.internal.Lazy;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Edges;
import org.webpanel.solver.internal.plate.EnergyTerm;
import org.webpanel.solver.internal.plate.Plate;
import org.webpanel.solver.internal.plate.StrainEnergy;
import org.webpanel.solver.internal.plate.Tensor;
import org.webpanel.solver.internal.state.NodalState;
import org.webpanel.solver.internal.state.PlateState;

/**
 * The rectangle of Maeda and Okura (1981), equation 11: bilinear u, v and w0, a 12-term w, and five freedoms a node.
 *
 * <p>With H the Hermite cubics and L the hat functions, the 12 terms are Hx Ly + Lx Hy - Lx Ly. So the element is a
 * subspace of the C0 bicubics, and the sum-factorised kernel serves it unchanged. Its slope jumps between elements.
 */
public record Element1981(double aspect, int alongX, int alongY) implements ElementFormulation {
    private TensorSpace space(int degree) {
        return new TensorSpace(
                new Basis(Partition.uniform(aspect, alongX, degree), Continuity.C0, 0),
                new Basis(Partition.uniform(1, alongY, degree), Continuity.C0, 0));
    }

    @Override
    public TensorSpace deflectionSpace(Plate plate) {
        return space(3);
    }

    @Override
    public TensorSpace membraneSpace(Plate plate) {
        return space(1);
    }

    @Override
    public Quadrature quadratureX() {
        return Quadrature.gauss(Partition.uniform(aspect, alongX, 3), 0);
    }

    @Override
    public Quadrature quadratureY() {
        return Quadrature.gauss(Partition.uniform(1, alongY, 3), 0);
    }

    @Override
    public EnergyCoordinates bendingStiffness(Plate plate, TensorSpace space) {
        // The slopes jump between elements, so the Gaussian curvature does not integrate to zero.
        List<EnergyTerm> terms = Stream.concat(
                        StrainEnergy.bending(plate).stream(), StrainEnergy.gaussianCurvature(plate).stream())
                .toList();
        return new EnergyCoordinates(
                Assembly.stiffness(terms, space, (basis, row, column) -> flangeTorsion(basis)),
                constraints(plate.edges(), space));
    }

    /** By equation 18 the flange's twist is linear between the nodes, so the bubbles have no part in it. */
    private double[][] flangeTorsion(Basis x) {
        double[][] torsion = new double[x.size()][x.size()];
        for (int element = 0; element < alongX; element++) {
            int[] ends = {x.valueAtNode(element), x.valueAtNode(element + 1)};
            for (int i : ends) {
                for (int k : ends) {
                    torsion[i][k] += (i == k ? alongX : -alongX) / aspect;
                }
            }
        }
        return torsion;
    }

    /** An edge holds w and its slope along the edge; a clamped one holds the other slope too. */
    private ConstraintMatrix constraints(Edges edges, TensorSpace space) {
        ConstraintMatrix constraints = new ConstraintMatrix(space.size());
        for (int node : space(1).eliminationOrder()) {
            int i = node % (alongX + 1);
            int j = node / (alongX + 1);
            boolean onEnd = i == 0 || i == alongX;
            boolean onFlange = j == 0 || j == alongY;
            IntUnaryOperator inRow = k -> space.index(k, space.y().valueAtNode(j));
            IntUnaryOperator inColumn = k -> space.index(space.x().valueAtNode(i), k);
            if (!onEnd && !onFlange) {
                Map<Integer, Double> value = placed(space.x().hermite(i, 0), inRow);
                // The hat product is in both parts, and counts once.
                value.putAll(placed(space.y().hermite(j, 0), inColumn));
                constraints.add(value);
            }
            if (!onFlange && !(onEnd && edges.support(Edge.LEFT).isClamped())) {
                constraints.add(placed(space.x().hermite(i, 1), inRow));
            }
            if (!onEnd && !(onFlange && edges.support(Edge.TOP).isClamped())) {
                constraints.add(placed(space.y().hermite(j, 1), inColumn));
            }
        }
        return constraints;
    }

    private static Map<Integer, Double> placed(double[] coefficients, IntUnaryOperator index) {
        Map<Integer, Double> motion = new TreeMap<>();
        IntStream.range(0, coefficients.length)
                .filter(k -> coefficients[k] != 0)
                .forEach(k -> motion.put(index.applyAsInt(k), coefficients[k]));
        return motion;
    }

    @Override
    public int unknowns(Plate plate) {
        Edges edges = plate.edges();
        return 3 * (alongX - 1) * (alongY - 1)
                + (edges.support(Edge.LEFT).isClamped() ? 0 : 2 * (alongY - 1))
                + (edges.support(Edge.TOP).isClamped() ? 0 : 2 * (alongX - 1));
    }

    @Override
    public String describe() {
        return alongX + " x " + alongY + " elements of the 1981 paper";
    }

    private NodalGrid mesh() {
        return new NodalGrid(aspect, alongX, 1, alongY, false);
    }

    @Override
    public Surface initialShape(Surface exact) {
        NodalGrid mesh = mesh();
        return mesh.through(exact.on(mesh.nodes()));
    }

    /** As in the paper, each value is the mean at a node over the elements that meet there. */
    @Override
    public PlateState reported(PlateState exact) {
        NodalGrid mesh = mesh();
        Grid corners = mesh.cellCorners();
        Surface w = exact.deflection();
        Lazy<List<Surface>> forces = new Lazy<>(() -> {
            Tensor inside = exact.membraneForces(corners);
            return Stream.of(inside.xx(), inside.yy(), inside.xy())
                    .map(mesh::averaged)
                    .map(mesh::through)
                    .toList();
        });
        return new NodalState(
                exact.factor(),
                exact.plate(),
                mesh,
                exact.initialShape(),
                w.on(mesh.nodes()),
                new Tensor(
                        mesh.averaged(w.on(corners, 2, 0)),
                        mesh.averaged(w.on(corners, 0, 2)),
                        mesh.averaged(w.on(corners, 1, 1))),
                grid -> new Tensor(
                        forces.get().get(0).on(grid),
                        forces.get().get(1).on(grid),
                        forces.get().get(2).on(grid)));
    }
}
