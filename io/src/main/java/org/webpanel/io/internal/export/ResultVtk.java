package org.webpanel.io.internal.export;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.text.Names;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.Result;
import org.webpanel.solver.Status;

/** The last state is written as a VTK grid of quadrilaterals on the unloaded shape. It holds no user text. */
public final class ResultVtk {
    private static final String VTK_QUAD = "9";

    private final StringBuilder xml = new StringBuilder();

    private ResultVtk() {}

    public static String of(Result result, FieldTable field) {
        int points = field.size();
        int width = field.x().length;
        int cells = (width - 1) * (field.y().length - 1);
        ResultVtk file = new ResultVtk();
        file.line("<?xml version=\"1.0\"?>");
        file.line("<VTKFile type=\"UnstructuredGrid\" version=\"0.1\" byte_order=\"LittleEndian\">");
        file.line("<UnstructuredGrid>\n<FieldData>");
        String single = " NumberOfTuples=\"1\"";
        file.array("Int32", "converged", single, 1, k -> result.status() == Status.CONVERGED ? "1" : "0");
        file.array(
                "Float64", "factor", single, 1, k -> Numbers.exact(result.last().factor()));
        file.line("</FieldData>");
        file.line("<Piece NumberOfPoints=\"" + points + "\" NumberOfCells=\"" + cells + "\">");

        String vector = " NumberOfComponents=\"3\"";
        file.line("<PointData Scalars=\"deflection\" Vectors=\"deflection_vector\">");
        field.columns()
                .forEach((quantity, values) -> file.array("Float64", Names.key(quantity), "", points, values::get));
        file.array("Float64", "deflection_vector", vector, points, k -> "0 0 " + field.value(Quantity.DEFLECTION, k));
        file.line("</PointData>\n<Points>");
        file.array(
                "Float64",
                "points",
                vector,
                points,
                k -> String.join(" ", field.position(k)) + " " + field.value(Quantity.INITIAL_DEFLECTION, k));
        file.line("</Points>\n<Cells>");
        file.array("Int32", "connectivity", "", cells, cell -> {
            int first = cell + cell / (width - 1);
            return first + " " + (first + 1) + " " + (first + width + 1) + " " + (first + width);
        });
        file.array("Int32", "offsets", "", cells, cell -> Integer.toString(4 * (cell + 1)));
        file.array("UInt8", "types", "", cells, cell -> VTK_QUAD);
        file.line("</Cells>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>");
        return file.xml.toString();
    }

    private void line(String text) {
        xml.append(text).append('\n');
    }

    private void array(String type, String name, String attributes, int count, IntFunction<String> entry) {
        line("<DataArray type=\"" + type + "\" Name=\"" + name + "\"" + attributes + " format=\"ascii\">");
        IntStream.range(0, count).mapToObj(entry).forEach(this::line);
        line("</DataArray>");
    }
}
