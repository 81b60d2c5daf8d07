package org.webpanel.girder.internal.sheet;

import java.util.function.Function;
import org.webpanel.girder.internal.sheet.DesignCheck.CheckValues;

/** The rows of a group share a unit, and the beginnings of their ids, titles and sources. */
public record RowGroup(CheckSheet sheet, String id, String title, String source, Unit unit) {
    public void require(String idEnd, String titleEnd, String clause, Function<Calculation, CheckValues> method) {
        sheet.require(id + idEnd, title + titleEnd, (source + clause).strip(), unit, method);
    }

    public void inform(String idEnd, String titleEnd, String clause, Function<Calculation, CheckValues> method) {
        sheet.inform(id + idEnd, title + titleEnd, (source + clause).strip(), unit, method);
    }
}
