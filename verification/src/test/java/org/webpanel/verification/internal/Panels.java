package org.webpanel.verification.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.webpanel.postprocess.BucklingMode;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.State;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Edges;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.Load;
import org.webpanel.solver.Material;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Status;
import org.webpanel.solver.Support;
import org.webpanel.study.Case;

/** Shorthand for the tests: panels 1500 mm deep and 6 mm thick, with loads in sigma_e and shapes in t. */
final class Panels {
    static final double DEPTH = 1500;
    static final double THICKNESS = 6;
    static final double SIGMA_E = Material.steel().eulerStress(DEPTH, THICKNESS);
    static final Edges SIMPLE = Edges.defaults().withFlanges(Support.SIMPLE);

    private Panels() {}

    static Panel.Builder builder(double aspect, Edges edges, Imperfection... parts) {
        Panel.Builder builder = Panel.builder()
                .length(aspect * DEPTH)
                .depth(DEPTH)
                .thickness(THICKNESS)
                .edges(edges);
        Arrays.stream(parts).forEach(builder::imperfection);
        return builder;
    }

    static Imperfection sine(int m, int n, double thicknesses) {
        return new Imperfection.Sine(m, n, thicknesses * THICKNESS);
    }

    static Case of(double aspect, Edges edges, Load inSigmaE, Imperfection... parts) {
        return Case.of(builder(aspect, edges, parts).build(), inSigmaE.times(SIGMA_E));
    }

    static Result run(double aspect, Edges edges, Load inSigmaE, Imperfection... parts) {
        Result result = of(aspect, edges, inSigmaE, parts).run();
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        return result;
    }

    static double[] factors(Result result) {
        return result.bucklingModes().stream().mapToDouble(BucklingMode::factor).toArray();
    }

    static double centre(State state, double aspect) {
        return state.field(Quantity.DEFLECTION).at(aspect * DEPTH / 2, DEPTH / 2) / THICKNESS;
    }

    static double top(Result result) {
        return result.last().weld(Edge.TOP).peakBending().magnitude();
    }
}
