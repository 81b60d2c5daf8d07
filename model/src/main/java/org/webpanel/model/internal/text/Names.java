package org.webpanel.model.internal.text;

import static org.webpanel.model.internal.Numbers.brief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.webpanel.model.internal.Numbers;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.Load;
import org.webpanel.solver.Method;
import org.webpanel.solver.Panel;
import org.webpanel.solver.WeldLine;

/** The names of the model's parts and loads, as files, messages and reports spell them. They are in plain ASCII. */
public final class Names {
    private Names() {}

    /** Returns the name that a constant has in files, such as {@code first_yield}. */
    public static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public static String words(Enum<?> constant) {
        return Names.key(constant).replace('_', ' ');
    }

    /** Spells a method as a case file does. */
    public static String method(Method method) {
        return Names.key(method).replace('_', '-');
    }

    public static String weldName(WeldLine weld) {
        if (weld.stiffener() > 0) {
            return (weld.edge() == Edge.TOP ? "Weld below" : "Weld above") + " stiffener " + weld.stiffener();
        }
        return capitalised(weld.name()) + " weld";
    }

    public static String capitalised(String text) {
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    public static List<Edge> platedEdges(Panel panel) {
        return Arrays.stream(Edge.values())
                .filter(edge -> panel.flange(edge).isPresent())
                .toList();
    }

    public static String loadAt(Load load, double factor) {
        return brief(factor) + " x load (" + stresses(load, factor) + ")";
    }

    public static String stresses(Load load, double factor) {
        List<String> parts = new ArrayList<>();
        if (load.sigma() != 0 || (load.tau() == 0 && load.pressure() == 0)) {
            parts.add("sigma = " + brief(factor * load.sigma()) + " MPa");
        }
        if (load.tau() != 0) {
            parts.add("tau = " + brief(factor * load.tau()) + " MPa");
        }
        if (load.pressure() != 0) {
            parts.add("pressure = " + brief(factor * load.pressure()) + " MPa");
        }
        return String.join(", ", parts);
    }

    public static String size(double value) {
        return Numbers.rounded(value, 6);
    }

    public static String part(Imperfection imperfection) {
        if (imperfection instanceof Imperfection.Sine sine) {
            return brief(sine.amplitude()) + " mm, m = " + sine.m() + ", n = " + sine.n();
        }
        if (imperfection instanceof Imperfection.Series series) {
            return "a series of " + series.modes().size() + " sine modes";
        }
        Imperfection.Eigenmode mode = (Imperfection.Eigenmode) imperfection;
        return brief(mode.amplitude()) + " mm, buckling mode " + mode.number();
    }
}
