package org.webpanel.solver.internal.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.Quadrature;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.mesh.internal.TensorSpace;
import org.webpanel.solver.Edge;
import org.webpanel.solver.InPlane;
import org.webpanel.solver.Load;
import org.webpanel.solver.Support;
import org.webpanel.solver.internal.plate.Plate;
import org.webpanel.solver.internal.plate.Slopes;

/**
 * This is the reference implementation of {@link CondensedPlate}. It assembles u, v and w together, point by point,
 * into dense matrices. It shares only the shape functions and the quadrature. The material law, the edge tractions, the
 * torsion and the straight edges are written independently here.
 */
final class AssembledPlate {
    private final Discretisation model;
    private final Plate plate;
    private final TensorSpace space;
    private final int inPlane;
    private final int size;
    /** These tables hold w,x, w,y, w,xx, w,yy and w,xy of each shape function at each point. */
    private final List<double[][]> w = new ArrayList<>();

    private final Slopes w0;
    private final RealMatrix law;
    private final RealMatrix torsion;
    private final RealVector tractions;
    /** Its columns span the u and v that the edges allow, less rigid motion. */
    private final RealMatrix allowed;

    /** These are the values at one state, after u and v have been condensed out. */
    record Condensed(double energy, double[] gradient, RealMatrix tangent) {}

    /** Takes the load in units of sigma_e. */
    AssembledPlate(Discretisation model, Load load, Surface initialShape) {
        this.model = model;
        plate = model.plate;
        space = model.formulation.membraneSpace(plate);
        inPlane = 2 * space.size();
        size = inPlane + model.size();
        for (int[] order : new int[][] {{1, 0}, {0, 1}, {2, 0}, {0, 2}, {1, 1}}) {
            w.add(shapes(model.points.grid, order[0], order[1]));
        }
        w0 = Slopes.of(initialShape, model.points.grid);
        double nu = plate.nu();
        law = new Array2DRowRealMatrix(new double[][] {{1, nu, 0}, {nu, 1, 0}, {0, 0, (1 - nu) / 2}});
        torsion = torsion();
        tractions = tractions(load);
        allowed = allowed();
    }

    private double[][] shapes(Grid grid, int dx, int dy) {
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(model.size());
        return IntStream.range(0, model.size())
                .mapToObj(k -> model.deflection(identity.getRow(k)).on(grid, dx, dy))
                .toArray(double[][]::new);
    }

    /** Returns a derivative of u (field 0) or v (field 1) at a point, as a row over the in-plane unknowns. */
    private RealVector row(int field, double x, double y, int dx, int dy) {
        RealVector row = new ArrayRealVector(inPlane);
        row.setSubVector(
                field * space.size(),
                new ArrayRealVector(new Grid(space.x().at(x, dx), space.y().at(y, dy)).map((a, b) -> a * b)));
        return row;
    }

    private RealMatrix torsion() {
        RealMatrix matrix = new Array2DRowRealMatrix(model.size(), model.size());
        Support support = plate.edges().support(Edge.TOP);
        Quadrature rule = model.formulation.quadratureX();
        RealMatrix twist = new Array2DRowRealMatrix(shapes(new Grid(rule.points(), new double[] {0, 1}), 1, 1));
        for (int q = 0; !support.isClamped() && q < twist.getColumnDimension(); q++) {
            RealVector atPoint = twist.getColumnVector(q);
            matrix = matrix.add(atPoint.outerProduct(atPoint)
                    .scalarMultiply(support.chi() * rule.weights()[q % rule.weights().length]));
        }
        return matrix;
    }

    private RealVector tractions(Load load) {
        RealVector work = new ArrayRealVector(inPlane);
        Quadrature up = model.formulation.quadratureY();
        for (int q = 0; q < up.points().length; q++) {
            double y = up.points()[q];
            double compression = load.sigma() * (y + load.psi() * (1 - y));
            work.combineToSelf(
                    1, compression * up.weights()[q], row(0, 0, y, 0, 0).subtract(row(0, plate.aspect(), y, 0, 0)));
            work.combineToSelf(
                    1,
                    load.tau() * up.weights()[q],
                    row(1, plate.aspect(), y, 0, 0).subtract(row(1, 0, y, 0, 0)));
        }
        Quadrature along = model.formulation.quadratureX();
        for (int q = 0; q < along.points().length; q++) {
            double x = along.points()[q];
            work.combineToSelf(
                    1, load.tau() * along.weights()[q], row(0, x, 1, 0, 0).subtract(row(0, x, 0, 0, 0)));
        }
        return work.mapMultiply(Math.PI * Math.PI);
    }

    /** A straight edge has one slope throughout. Rigid motion is fixed at another point than the solver uses. */
    private RealMatrix allowed() {
        List<RealVector> held =
                new ArrayList<>(List.of(row(0, 0.2, 0.4, 0, 0), row(1, 0.2, 0.4, 0, 0), row(1, 0.2, 0.4, 1, 0)));
        for (int side = 0; side < 2; side++) {
            for (double y :
                    plate.edges().inPlane(Edge.LEFT) == InPlane.STRAIGHT ? model.points.grid.y() : new double[0]) {
                held.add(row(0, side * plate.aspect(), y, 0, 1).subtract(row(0, side * plate.aspect(), 0, 0, 1)));
            }
            for (double x :
                    plate.edges().inPlane(Edge.TOP) == InPlane.STRAIGHT ? model.points.grid.x() : new double[0]) {
                held.add(row(1, x, side, 1, 0).subtract(row(1, 0, side, 1, 0)));
            }
        }
        RealMatrix conditions = new Array2DRowRealMatrix(inPlane, inPlane);
        IntStream.range(0, held.size()).forEach(k -> conditions.setRowVector(k, held.get(k)));
        SingularValueDecomposition svd = new SingularValueDecomposition(conditions);
        int rank = (int) Arrays.stream(svd.getSingularValues())
                .filter(value -> value > 1e-9)
                .count();
        return svd.getV().getSubMatrix(0, inPlane - 1, rank, inPlane - 1);
    }

    /** Solves for u and v at this deflection, and takes the Schur complement of the full tangent. */
    Condensed at(double[] z, double factor) {
        Assembly unrelaxed = new Assembly(new ArrayRealVector(inPlane), z, factor);
        RealMatrix membrane = unrelaxed.block(0, inPlane, 0, inPlane);
        RealMatrix flexibility = allowed.multiply(MatrixUtils.inverse(
                        allowed.transpose().multiply(membrane).multiply(allowed)))
                .multiply(allowed.transpose());
        Assembly full = new Assembly(
                flexibility.operate(unrelaxed.gradient.getSubVector(0, inPlane)).mapMultiply(-1), z, factor);
        RealMatrix coupling = full.block(0, inPlane, inPlane, size);
        RealVector twisting = torsion.operate(new ArrayRealVector(z));
        return new Condensed(
                full.energy + twisting.dotProduct(new ArrayRealVector(z)) / 2,
                full.gradient.getSubVector(inPlane, z.length).add(twisting).toArray(),
                full.block(inPlane, size, inPlane, size)
                        .add(torsion)
                        .subtract(coupling.transpose().multiply(flexibility).multiply(coupling)));
    }

    private final class Assembly {
        double energy;
        final RealVector gradient = new ArrayRealVector(size);
        final double[][] tangent = new double[size][size];

        Assembly(RealVector uv, double[] z, double factor) {
            energy = -factor * tractions.dotProduct(uv);
            gradient.setSubVector(0, tractions.mapMultiply(-factor));
            for (int q = 0; q < model.points.areas.length; q++) {
                addPoint(q, uv.append(new ArrayRealVector(z)));
            }
        }

        RealMatrix block(int fromRow, int toRow, int fromColumn, int toColumn) {
            return new Array2DRowRealMatrix(tangent, false).getSubMatrix(fromRow, toRow - 1, fromColumn, toColumn - 1);
        }

        private void addPoint(int q, RealVector state) {
            double x = model.points.grid.x()[q % model.points.grid.x().length];
            double y = model.points.grid.y()[q / model.points.grid.x().length];
            RealVector none = new ArrayRealVector(model.size());
            RealVector ux = row(0, x, y, 1, 0).append(none);
            RealVector vy = row(1, x, y, 0, 1).append(none);
            RealVector shear = row(0, x, y, 0, 1).add(row(1, x, y, 1, 0)).append(none);
            RealVector[] dw = w.stream()
                    .map(shapes -> new ArrayRealVector(inPlane)
                            .append(new ArrayRealVector(Arrays.stream(shapes)
                                    .mapToDouble(shape -> shape[q])
                                    .toArray())))
                    .toArray(RealVector[]::new);
            double wx = dw[0].dotProduct(state), wy = dw[1].dotProduct(state), w0x = w0.x()[q], w0y = w0.y()[q];
            double[] strain = {
                ux.dotProduct(state) + w0x * wx + wx * wx / 2,
                vy.dotProduct(state) + w0y * wy + wy * wy / 2,
                shear.dotProduct(state) + w0x * wy + w0y * wx + wx * wy
            };
            RealVector[] strainRows = {
                ux.combine(1, w0x + wx, dw[0]),
                vy.combine(1, w0y + wy, dw[1]),
                shear.combine(1, w0x + wx, dw[1]).combine(1, w0y + wy, dw[0])
            };
            double[] forces = addElastic(12 * model.points.areas[q], strain, strainRows);
            addOuter(forces[0], dw[0], dw[0]);
            addOuter(forces[1], dw[1], dw[1]);
            addOuter(forces[2], dw[0], dw[1]);
            addOuter(forces[2], dw[1], dw[0]);
            RealVector[] curvatureRows = {dw[2], dw[3], dw[4].mapMultiply(2)};
            addElastic(
                    model.points.areas[q],
                    Arrays.stream(curvatureRows).mapToDouble(state::dotProduct).toArray(),
                    curvatureRows);
        }

        private double[] addElastic(double rigidity, double[] strain, RealVector[] rows) {
            double[] stress = law.scalarMultiply(rigidity).operate(strain);
            for (int a = 0; a < 3; a++) {
                energy += stress[a] * strain[a] / 2;
                gradient.combineToSelf(1, stress[a], rows[a]);
                for (int b = 0; b < 3; b++) {
                    addOuter(rigidity * law.getEntry(a, b), rows[a], rows[b]);
                }
            }
            return stress;
        }

        private void addOuter(double factor, RealVector left, RealVector right) {
            double[] column = right.toArray();
            for (int i = 0; i < size; i++) {
                double scale = factor * left.getEntry(i);
                for (int j = 0; scale != 0 && j < size; j++) {
                    tangent[i][j] += scale * column[j];
                }
            }
        }
    }
}
