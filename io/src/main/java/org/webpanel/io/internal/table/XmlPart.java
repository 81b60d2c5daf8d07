package org.webpanel.io.internal.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks through one XML part of a workbook. It ignores namespaces, in which Strict and ordinary workbooks differ. */
final class XmlPart {
    private static final int DEEPEST = 100;

    private final XMLStreamReader xml;

    /** The number of elements that are open. */
    int depth;

    XmlPart(InputStream in) throws XMLStreamException {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(InputFactoryImpl.P_LAZY_PARSING, false);
        xml = factory.createXMLStreamReader(in);
    }

    /** Moves to the next element inside the one that is open at this depth, or returns false at that one's end. */
    boolean nextWithin(int outer) throws XMLStreamException {
        while (depth >= outer && xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                if (++depth > DEEPEST) {
                    throw new XMLStreamException("its XML is nested too deeply");
                }
                return true;
            }
            depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
        }
        return false;
    }

    /** Moves to the next element of this name inside the one that is open at this depth. */
    boolean next(String name, int outer) throws XMLStreamException {
        while (nextWithin(outer)) {
            if (is(name)) {
                return true;
            }
        }
        return false;
    }

    boolean is(String name) {
        return xml.getLocalName().equals(name);
    }

    /** Returns empty text for an attribute that is absent. */
    String attribute(String name) {
        for (int k = 0; k < xml.getAttributeCount(); k++) {
            if (xml.getAttributeLocalName(k).equals(name)) {
                return xml.getAttributeValue(k);
            }
        }
        return "";
    }

    boolean flag(String name) {
        return attribute(name).equals("1") || attribute(name).equals("true");
    }

    /** Reads the text of an element that holds no other, and moves past its end. */
    String text() throws XMLStreamException {
        depth--;
        return xml.getElementText();
    }

    /** Joins the runs of a string. The phonetic guides that follow a Japanese text are left out. */
    String richText() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        for (int outer = depth; nextWithin(outer); ) {
            phonetic |= is("rPh");
            if (is("t") && !phonetic && text.length() < TableLimits.LINE_CHARACTERS) {
                text.append(text());
            }
        }
        return text.toString();
    }
}
