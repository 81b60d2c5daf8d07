package org.webpanel.mesh.internal;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Gauss-Legendre rules for any thread. Commons Math keeps its rules in a map that it does not lock. */
final class GaussRules {
    private final GaussIntegratorFactory factory = new GaussIntegratorFactory();

    synchronized GaussIntegrator legendre(int points) {
        return factory.legendre(points);
    }
}
