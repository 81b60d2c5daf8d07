package org.webpanel.solver.internal.path;

/**
 * A stable equilibrium on the path.
 *
 * @param rate the derivative of z by the load factor
 * @param stiffness the lowest eigenvalue of the tangent: about 1 with no load, and 0 at an instability
 * @param afterCritical whether a bifurcation or snap lies between the station before and this one
 */
public record Station(double factor, double[] z, double[] rate, double stiffness, boolean afterCritical) {}
