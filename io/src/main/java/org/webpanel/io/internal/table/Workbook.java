package org.webpanel.io.internal.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.webpanel.io.internal.text.Spelling;

/** What the sheets of an xlsx workbook share: their list, their strings and their number formats (ECMA-376, part 1). */
final class Workbook {
    /** A sheet, and the part of the archive that holds its cells. */
    record Sheet(String name, boolean visible, String part) {}

    /** What a cell's number format makes of its number. */
    enum Format {
        NUMBER,
        DATE,
        PERCENT
    }

    /** No list of sheets, parts or formats is longer in a workbook that a spreadsheet program opens. */
    private static final int LONGEST_LIST = 1 << 16;

    final List<Sheet> sheets = new ArrayList<>();
    final List<String> strings = new ArrayList<>();
    final List<Format> formats = new ArrayList<>();

    /** A program that writes formulas without calculating them asks for a calculation when the file is opened. */
    boolean awaitsCalculation;

    private final ZipFile zip;
    private final Map<String, ZipEntry> parts = new HashMap<>();

    Workbook(TableSource source, ZipFile zip) throws IOException, XMLStreamException {
        this.zip = zip;
        zip.stream().forEach(part -> parts.put(part.getName().replace('\\', '/').toLowerCase(Locale.ROOT), part));
        if (!parts.containsKey("[content_types].xml")) {
            throw source.fault("is a zip archive, but no xlsx workbook; save it as CSV or xlsx");
        }
        WorkbookSize.requireWithinLimits(source, zip);
        String main = links("").getOrDefault("officeDocument", "xl/workbook.xml");
        Map<String, String> links = links(main);
        for (XmlPart xml = open(main); xml.nextWithin(0) && sheets.size() < LONGEST_LIST; ) {
            awaitsCalculation |= xml.is("calcPr") && xml.flag("fullCalcOnLoad");
            if (xml.is("sheet") && links.containsKey(xml.attribute("id"))) {
                sheets.add(new Sheet(
                        xml.attribute("name"),
                        xml.attribute("state").matches("|visible"),
                        links.getOrDefault(xml.attribute("id"), "")));
            }
        }
        for (XmlPart xml = open(links.getOrDefault("sharedStrings", "")); xml.next("si", 0); ) {
            strings.add(xml.richText());
        }
        readFormats(open(links.getOrDefault("styles", "")));
    }

    /** A part that is absent reads as empty. Closing the archive closes its parts. */
    XmlPart open(String name) throws IOException, XMLStreamException {
        ZipEntry part = parts.get(name.toLowerCase(Locale.ROOT));
        return new XmlPart(
                part == null ? new ByteArrayInputStream(new byte[] {'<', 'a', '/', '>'}) : zip.getInputStream(part));
    }

    /** Returns the parts to which one part refers, both by their ids and by the last word of their types. */
    private Map<String, String> links(String part) throws IOException, XMLStreamException {
        Map<String, String> links = new HashMap<>();
        XmlPart xml = open(part.replaceFirst("[^/]*$", "_rels/$0.rels"));
        while (xml.next("Relationship", 0) && links.size() < LONGEST_LIST) {
            String target = xml.attribute("Target");
            String path = target.startsWith("/") ? target.substring(1) : part.replaceFirst("[^/]*$", "") + target;
            links.put(xml.attribute("Id"), path);
            links.put(xml.attribute("Type").substring(xml.attribute("Type").lastIndexOf('/') + 1), path);
        }
        return links;
    }

    private void readFormats(XmlPart xml) throws XMLStreamException {
        Map<String, String> codes = new HashMap<>();
        while (xml.nextWithin(0) && !xml.is("cellXfs") && codes.size() < LONGEST_LIST) {
            if (xml.is("numFmt")) {
                codes.put(xml.attribute("numFmtId"), xml.attribute("formatCode"));
            }
        }
        for (int outer = xml.depth; xml.next("xf", outer) && formats.size() < LONGEST_LIST; ) {
            String id = xml.attribute("numFmtId");
            // These ids are the built-in formats of dates and times, and of percentages (section 18.8.30).
            String builtIn = id.matches("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]") ? "d" : id.matches("9|10") ? "%" : "";
            // Quoted text, escaped characters, colours and locales say nothing of the number.
            String code = Spelling.shortened(codes.getOrDefault(id, builtIn), 255)
                    .replaceAll("(?i)\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general|standard", "");
            formats.add(
                    code.matches("(?is)[^0#]*[ymdhs].*")
                            ? Format.DATE
                            : code.contains("%") ? Format.PERCENT : Format.NUMBER);
        }
    }
}
