package org.webpanel.io.internal.table;

import com.fasterxml.jackson.core.io.NumberInput;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Reads the rows of one sheet as text. A formula gives its stored result, and a date gives no number. */
final class SheetRows implements Table.Rows {
    static final String UNCALCULATED = "a formula that was never calculated";

    /** Spreadsheets count days from here. */
    private static final LocalDateTime EPOCH = LocalDateTime.of(1899, 12, 30, 0, 0);

    private final TableSource source;
    private final Workbook book;
    private final Workbook.Sheet sheet;
    private final XmlPart xml;
    private long number;

    /** The columns whose formulas have no true results. They are found when a formula first gives zero. */
    private @Nullable BitSet uncalculated;

    private final List<String> warnings;
    private boolean hasHiddenRows;

    /** These are the hidden columns, until one of them has drawn a warning. */
    private final BitSet hiddenColumns = new BitSet();

    SheetRows(TableSource source, Workbook book, Workbook.Sheet sheet, List<String> warnings)
            throws IOException, XMLStreamException {
        this.warnings = warnings;
        this.source = source;
        this.book = book;
        this.sheet = sheet;
        xml = book.open(sheet.part());
        while (xml.nextWithin(0) && !xml.is("sheetData")) {
            if (xml.is("col") && xml.flag("hidden") && source.columns().isEmpty()) {
                int last = Math.min(TableLimits.COLUMNS, NumberInput.parseAsInt(xml.attribute("max"), 0));
                int first = Math.max(1, NumberInput.parseAsInt(xml.attribute("min"), 1));
                hiddenColumns.set(first - 1, Math.max(first - 1, last));
            }
        }
    }

    @Override
    public @Nullable TableRow next(Predicate<TextLine> shortcut) {
        try {
            while (xml.next("row", 0)) {
                number = xml.attribute("r").isEmpty() ? number + 1 : Long.parseLong(xml.attribute("r"));
                boolean hidden = xml.flag("hidden");
                List<String> cells = new ArrayList<>();
                for (int outer = xml.depth, column = -1; xml.next("c", outer); ) {
                    column = column(xml, column);
                    String text = text(Cell.of(xml), column);
                    while (!text.isEmpty() && cells.size() <= column) {
                        cells.add(cells.size() == column ? text : "");
                    }
                }
                TableRow row = TableRow.of(number, cells);
                if (hidden && row.hasNumbers() && !hasHiddenRows) {
                    hasHiddenRows = true;
                    warnings.add("The sheet has hidden rows, the first being row " + number
                            + ". They were read like the others; delete them if they do not belong.");
                }
                int hiddenColumn = hiddenColumns.isEmpty()
                        ? -1
                        : hiddenColumns.stream()
                                .limit(row.width())
                                .filter(row::isNumber)
                                .findFirst()
                                .orElse(-1);
                if (hiddenColumn >= 0) {
                    hiddenColumns.clear();
                    warnings.add("The sheet has numbers in the hidden column " + (hiddenColumn + 1)
                            + ". It was treated like the others; delete it if it does not belong.");
                }
                if (row.width() > 0) {
                    return row;
                }
            }
            return null;
        } catch (IOException | XMLStreamException | NumberFormatException | IndexOutOfBoundsException e) {
            throw source.unreadable(e);
        }
    }

    /** A cell with no address follows the one before it. */
    private static int column(XmlPart xml, int previous) throws XMLStreamException {
        String address = xml.attribute("r");
        int letters = 0;
        for (int k = 0; k < Math.min(4, address.length()) && address.charAt(k) >= 'A'; k++) {
            letters = 26 * letters + (address.charAt(k) & 31);
        }
        int column = letters == 0 ? previous + 1 : letters - 1;
        if (column >= TableLimits.COLUMNS) {
            throw new XMLStreamException("it is past the limit of " + TableLimits.COLUMNS + " columns");
        }
        return column;
    }

    /** A cell as the file stores it. */
    private record Cell(String type, String style, boolean formula, String value) {
        static Cell of(XmlPart xml) throws XMLStreamException {
            String type = xml.attribute("t");
            String style = xml.attribute("s");
            boolean formula = false;
            String value = "";
            for (int outer = xml.depth; xml.nextWithin(outer); ) {
                formula |= xml.is("f");
                value = xml.is("v") ? xml.text().strip() : xml.is("is") ? xml.richText() : value;
            }
            return new Cell(type, style, formula, value);
        }

        boolean isZeroResult() {
            return formula && (value.equals("0") || value.equals("0.0"));
        }
    }

    private String text(Cell cell, int column) throws IOException, XMLStreamException {
        String value = cell.value;
        if (value.isEmpty()) {
            return cell.formula && !cell.type.equals("str") ? UNCALCULATED : "";
        }
        return switch (cell.type) {
            case "s" -> book.strings.get(Integer.parseInt(value));
            case "b" -> "TRUE or FALSE";
            case "", "n" -> cell.isZeroResult() && uncalculated().get(column) ? UNCALCULATED : numberText(cell);
            default -> value;
        };
    }

    /**
     * Writes a number with an exponent and no decimal mark, since numbers stored as text beside it may have either
     * mark. A percentage is written as it is shown, which is how its header speaks of it.
     */
    private String numberText(Cell cell) {
        int style = cell.style.isEmpty() ? 0 : Integer.parseInt(cell.style);
        Workbook.Format format = style < book.formats.size() ? book.formats.get(style) : Workbook.Format.NUMBER;
        if (cell.value.length() > 100 || (format == Workbook.Format.NUMBER && cell.value.indexOf('.') < 0)) {
            return cell.value;
        }
        BigDecimal value = new BigDecimal(cell.value);
        return switch (format) {
            case NUMBER -> value.unscaledValue() + "e" + -value.scale();
            case PERCENT -> value.unscaledValue() + "e" + (2 - value.scale()) + "%";
            case DATE ->
                EPOCH.plusSeconds(Math.round(86_400 * (value.doubleValue() % 3e6)))
                        .toString();
        };
    }

    /**
     * Some programs store zero as the result of every formula. A column is taken for such a one if all its formulas
     * give zero, and either the workbook awaits calculation or the sheet has several formulas and no other result.
     */
    private BitSet uncalculated() throws IOException, XMLStreamException {
        if (uncalculated == null) {
            BitSet calculated = new BitSet();
            long formulas = 0;
            XmlPart all = book.open(sheet.part());
            while ((book.awaitsCalculation || calculated.isEmpty()) && all.next("row", 0)) {
                for (int outer = all.depth, column = -1; all.next("c", outer); ) {
                    column = column(all, column);
                    Cell cell = Cell.of(all);
                    formulas += cell.formula ? 1 : 0;
                    if (cell.formula && !cell.isZeroResult() && !cell.value.isEmpty()) {
                        calculated.set(column);
                    }
                }
            }
            uncalculated = new BitSet();
            uncalculated.set(0, TableLimits.COLUMNS, book.awaitsCalculation || (calculated.isEmpty() && formulas > 2));
            uncalculated.andNot(calculated);
        }
        return uncalculated;
    }
}
