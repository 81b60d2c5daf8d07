package org.webpanel.io.internal.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.survey.Survey;
import org.webpanel.model.internal.text.Names;
import org.webpanel.postprocess.Peak;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.State;
import org.webpanel.postprocess.Weld;
import org.webpanel.postprocess.internal.fatigue.Assessment;
import org.webpanel.postprocess.internal.stress.Sampling;
import org.webpanel.solver.Status;
import org.webpanel.solver.WeldLine;

/** Each CSV table ends with a column {@code converged}, so that it carries its status wherever it is copied. */
public final class ResultTables {
    private final List<List<String>> rows = new ArrayList<>();
    private final String converged;

    private ResultTables(Result result, Stream<String> header) {
        converged = result.status() == Status.CONVERGED ? "1" : "0";
        rows.add(Stream.concat(header, Stream.of("converged")).toList());
    }

    private void row(Stream<String> cells) {
        rows.add(Stream.concat(cells, Stream.of(converged)).toList());
    }

    private void row(WeldLine weld, double... values) {
        row(Stream.concat(Stream.of(weld.name()), numbers(values)));
    }

    private static Stream<String> numbers(double... values) {
        return Arrays.stream(values).mapToObj(Numbers::exact);
    }

    /** The JSON uses the same names for a state of the path. */
    static Map<String, Double> pathRow(Result result, State state) {
        Map<String, Double> row = new LinkedHashMap<>();
        row.put("factor", state.factor());
        row.put("sigma", state.factor() * result.load().sigma());
        row.put("tau", state.factor() * result.load().tau());
        row.put("deflection", state.deflection().magnitude());
        for (WeldLine weld : result.panel().welds()) {
            row.put(weld.name() + "_bending", state.weld(weld).peakBending().magnitude());
        }
        if (result.load().pressure() != 0) {
            row.put("pressure", state.factor() * result.load().pressure());
        }
        return row;
    }

    public static String path(Result result) {
        ResultTables table = new ResultTables(result, pathRow(result, result.last()).keySet().stream());
        for (State state : result.path()) {
            table.row(pathRow(result, state).values().stream().map(Numbers::exact));
        }
        return CsvText.table(table.rows);
    }

    public static String welds(Result result) {
        ResultTables table =
                new ResultTables(result, Stream.of("weld", "x", "y", "bending", "membrane", "plus_z", "minus_z"));
        for (WeldLine line : result.panel().welds()) {
            Weld weld = result.last().weld(line);
            Peak peak = weld.peakBending();
            double[] positions = Sampling.alongWeld(result.panel(), line, peak);
            double[] bending = weld.bending(positions);
            double[] membrane = weld.membrane(positions);
            for (int k = 0; k < positions.length; k++) {
                double x = line.isAlongX() ? positions[k] : peak.x();
                double y = line.isAlongX() ? peak.y() : positions[k];
                table.row(line, x, y, bending[k], membrane[k], membrane[k] + bending[k], membrane[k] - bending[k]);
            }
        }
        return CsvText.table(table.rows);
    }

    public static String ranges(Result result, Assessment life) {
        ResultTables table = new ResultTables(result, Stream.of("weld", "x", "y", "range_plus_z", "range_minus_z"));
        for (WeldLine weld : result.panel().welds()) {
            List<Peak> plus = life.along(weld, 1);
            List<Peak> minus = life.along(weld, -1);
            for (int k = 0; k < plus.size(); k++) {
                table.row(
                        weld,
                        plus.get(k).x(),
                        plus.get(k).y(),
                        plus.get(k).value(),
                        minus.get(k).value());
            }
        }
        return CsvText.table(table.rows);
    }

    /** The table lists every mode of a survey's fit. */
    public static String modes(Result result, Survey survey) {
        ResultTables table = new ResultTables(result, Stream.of("m", "n", "amplitude"));
        survey.fit().shape().modes().forEach(sine -> table.row(numbers(sine.m(), sine.n(), sine.amplitude())));
        return CsvText.table(table.rows);
    }

    public static String field(Result result, FieldTable field) {
        Set<Quantity> quantities = field.columns().keySet();
        ResultTables table = new ResultTables(
                result, Stream.concat(Stream.of("x", "y"), quantities.stream().map(Names::key)));
        for (int point = 0; point < field.size(); point++) {
            List<String> cells = new ArrayList<>(field.position(point));
            for (Quantity quantity : quantities) {
                cells.add(field.value(quantity, point));
            }
            table.row(cells.stream());
        }
        return CsvText.table(table.rows);
    }
}
