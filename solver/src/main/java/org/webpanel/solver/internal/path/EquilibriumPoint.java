package org.webpanel.solver.internal.path;

/**
 * A stable equilibrium on a path.
 *
 * @param rate the derivative of z by the load factor
 * @param stiffness the lowest eigenvalue of the tangent, which is about 1 with no load and 0 at an instability
 * @param afterCritical whether a bifurcation or a snap lies between the point before and this one
 */
public record EquilibriumPoint(double factor, double[] z, double[] rate, double stiffness, boolean afterCritical) {}
