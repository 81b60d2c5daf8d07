package org.webpanel.verification.internal;

import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Equations 14 to 16 of Maeda and Okura (1981) have the form y = coefficient · x^exponent. */
record PowerLaw(double coefficient, double exponent) {
    /** The fit is by least squares on the logarithms. */
    static PowerLaw fit(double[] x, double[] y) {
        SimpleRegression line = new SimpleRegression();
        for (int k = 0; k < x.length; k++) {
            line.addData(StrictMath.log(x[k]), StrictMath.log(y[k]));
        }
        return new PowerLaw(StrictMath.exp(line.getIntercept()), line.getSlope());
    }

    double at(double x) {
        return coefficient * StrictMath.pow(x, exponent);
    }
}
