package org.webpanel.io.internal.export;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.member.PanelRow;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.internal.stress.Sampling;

/** The table holds every quantity of the last state on a grid over all the panels, as text, with x running fastest. */
public record FieldTable(double[] x, double[] y, Map<Quantity, List<String>> columns) {
    private static final int INTERVALS = 48;
    private static final int DIGITS = 7;

    public static FieldTable of(Result result) {
        double[] x = Sampling.alongRow(PanelRow.of(result.panel()).bays(), INTERVALS);
        double[] y = Sampling.alongY(result.panel(), INTERVALS);
        Map<Quantity, List<String>> columns = new EnumMap<>(Quantity.class);
        for (Quantity quantity : Quantity.values()) {
            columns.put(
                    quantity,
                    Arrays.stream(result.last().field(quantity).on(x, y))
                            .flatMapToDouble(Arrays::stream)
                            .mapToObj(value -> Numbers.rounded(value, DIGITS))
                            .toList());
        }
        return new FieldTable(x, y, columns);
    }

    int size() {
        return x.length * y.length;
    }

    List<String> position(int point) {
        return List.of(Numbers.exact(x[point % x.length]), Numbers.exact(y[point / x.length]));
    }

    String value(Quantity quantity, int point) {
        return Objects.requireNonNull(columns.get(quantity)).get(point);
    }
}
