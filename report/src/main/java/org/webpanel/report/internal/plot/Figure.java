package org.webpanel.report.internal.plot;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.StringWriter;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.w3c.dom.Element;

/** The width and the height are in points. */
public record Figure(JFreeChart chart, int width, int height) {
    /** This scale gives over 300 dots an inch at the width of a printed page. */
    private static final int PIXELS_PER_POINT = 3;

    /** XML forbids these characters even as references, so one in a user's text would spoil the whole image. */
    private static final Pattern NOT_XML =
            Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F]|&#x0*(?:[0-8bcef]|1[0-9a-f]|fff[ef]);");

    public byte[] png() throws IOException {
        BufferedImage image =
                new BufferedImage(PIXELS_PER_POINT * width, PIXELS_PER_POINT * height, BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        canvas.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
        chart.draw(canvas, new Rectangle2D.Double(0, 0, width, height));
        canvas.dispose();
        return Png.of(
                ((DataBufferInt) image.getRaster().getDataBuffer()).getData(), image.getWidth(), image.getHeight());
    }

    public String svg() throws IOException {
        SVGGeneratorContext context;
        try {
            context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
        } catch (ParserConfigurationException e) {
            throw new IOException("this Java runtime cannot write XML", e);
        }
        context.setComment(null);
        context.setPrecision(2);
        SVGGraphics2D canvas = new SVGGraphics2D(context, false);
        canvas.setSVGCanvasSize(new Dimension(width, height));
        chart.draw(canvas, new Rectangle2D.Double(0, 0, width, height));
        Element root = canvas.getRoot();
        root.setAttribute("viewBox", "0 0 " + width + " " + height);
        StringWriter text = new StringWriter();
        canvas.stream(root, text, false, true);
        // The text keeps its alignment if the SVG names the font in which Java most often measures it.
        return NOT_XML.matcher(text.toString())
                .replaceAll("\uFFFD")
                .replaceAll("font-family=\"[^\"]*\"", "font-family=\"DejaVu Sans, sans-serif\"");
    }

    public String title() {
        return chart.getTitle().getText();
    }

    /** The axes enclose the data in this rectangle. */
    Rectangle2D dataArea() {
        ChartRenderingInfo info = new ChartRenderingInfo(null);
        Graphics2D canvas = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
        chart.draw(canvas, new Rectangle2D.Double(0, 0, width, height), info);
        canvas.dispose();
        return info.getPlotInfo().getDataArea();
    }
}
