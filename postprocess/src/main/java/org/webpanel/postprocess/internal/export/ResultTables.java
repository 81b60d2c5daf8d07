package org.webpanel.postprocess.internal.export;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.webpanel.postprocess.Peak;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.State;
import org.webpanel.postprocess.Weld;
import org.webpanel.postprocess.internal.Descriptions;
import org.webpanel.postprocess.internal.Survey;
import org.webpanel.postprocess.internal.fatigue.Assessment;
import org.webpanel.solver.Status;
import org.webpanel.solver.WeldLine;
import org.webpanel.solver.internal.Numbers;

/**
 * The result as CSV. The cells are numbers and fixed names, so none needs quoting. Each table ends with a column
 * {@code converged}, 1 or 0, so that it carries its status wherever it is copied.
 */
public final class ResultTables {
    private final StringBuilder text = new StringBuilder();
    private final String converged;

    private ResultTables(Result result, String header) {
        converged = result.status() == Status.CONVERGED ? ",1\n" : ",0\n";
        text.append(header).append(",converged\n");
    }

    private void row(String cells) {
        text.append(cells).append(converged);
    }

    private static String numbers(double... values) {
        return Arrays.stream(values).mapToObj(Numbers::exact).collect(Collectors.joining(","));
    }

    /** One state of the path, by the names that the JSON shares. */
    static Map<String, Double> pathRow(Result result, State state) {
        Map<String, Double> row = new LinkedHashMap<>();
        row.put("factor", state.factor());
        row.put("sigma", state.factor() * result.load().sigma());
        row.put("tau", state.factor() * result.load().tau());
        row.put("deflection", state.deflection().magnitude());
        for (WeldLine weld : result.panel().welds()) {
            row.put(weld.name() + "_bending", state.weld(weld).peakBending().magnitude());
        }
        return row;
    }

    public static String path(Result result) {
        ResultTables table = new ResultTables(
                result, String.join(",", pathRow(result, result.last()).keySet()));
        for (State state : result.path()) {
            table.row(numbers(pathRow(result, state).values().stream()
                    .mapToDouble(Double::doubleValue)
                    .toArray()));
        }
        return table.text.toString();
    }

    public static String welds(Result result) {
        ResultTables table = new ResultTables(result, "weld,x,y,bending,membrane,plus_z,minus_z");
        for (WeldLine line : result.panel().welds()) {
            Weld weld = result.last().weld(line);
            Peak peak = weld.peakBending();
            double[] positions = Sampling.alongWeld(result.panel(), line, peak);
            double[] bending = weld.bending(positions);
            double[] membrane = weld.membrane(positions);
            for (int k = 0; k < positions.length; k++) {
                double x = line.isAlongX() ? positions[k] : peak.x();
                double y = line.isAlongX() ? peak.y() : positions[k];
                table.row(line.name() + ","
                        + numbers(x, y, bending[k], membrane[k], membrane[k] + bending[k], membrane[k] - bending[k]));
            }
        }
        return table.text.toString();
    }

    public static String ranges(Result result, Assessment life) {
        ResultTables table = new ResultTables(result, "weld,x,y,range_plus_z,range_minus_z");
        for (WeldLine weld : result.panel().welds()) {
            List<Peak> plus = life.along(weld, 1);
            List<Peak> minus = life.along(weld, -1);
            for (int k = 0; k < plus.size(); k++) {
                table.row(weld.name() + ","
                        + numbers(
                                plus.get(k).x(),
                                plus.get(k).y(),
                                plus.get(k).value(),
                                minus.get(k).value()));
            }
        }
        return table.text.toString();
    }

    /** Every mode of a survey's fit. */
    public static String modes(Result result, Survey survey) {
        ResultTables table = new ResultTables(result, "m,n,amplitude");
        survey.fit().shape().modes().forEach(sine -> table.row(numbers(sine.m(), sine.n(), sine.amplitude())));
        return table.text.toString();
    }

    public static String field(Result result, FieldTable field) {
        Set<Quantity> quantities = field.columns().keySet();
        ResultTables table = new ResultTables(
                result, quantities.stream().map(Descriptions::key).collect(Collectors.joining(",", "x,y,", "")));
        for (int point = 0; point < field.size(); point++) {
            StringJoiner cells = new StringJoiner(",").add(field.position(point, ","));
            for (Quantity quantity : quantities) {
                cells.add(field.value(quantity, point));
            }
            table.row(cells.toString());
        }
        return table.text.toString();
    }
}
