package org.cierzo.report.draw;

import java.awt.font.FontRenderContext;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.cierzo.core.text.Text;

/** Draws into an SVG document that needs no other file. Text stays text. */
public final class SvgPen implements Pen {
    private static final String XLINK = "http://www.w3.org/1999/xlink";
    private static final FontRenderContext MEASURING = new FontRenderContext(null, true, true);

    /** XML 1.0 cannot hold these, even escaped. */
    private static final Pattern FORBIDDEN = Pattern.compile("[\\p{Cntrl}\\p{Cs}\\uFFFE\\uFFFF]");

    private final XMLStreamWriter xml;

    private SvgPen(XMLStreamWriter xml) {
        this.xml = xml;
    }

    public static byte[] draw(int widthPx, int heightPx, Consumer<Pen> drawing) {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeStartElement("svg");
            xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
            xml.writeNamespace("xlink", XLINK);
            xml.writeAttribute("width", Integer.toString(widthPx));
            xml.writeAttribute("height", Integer.toString(heightPx));
            xml.writeAttribute("viewBox", "0 0 " + widthPx + " " + heightPx);
            xml.writeAttribute("font-family", "sans-serif");
            xml.writeAttribute("font-size", Integer.toString(AwtPen.FONT.getSize()));
            drawing.accept(new SvgPen(xml));
            xml.writeEndDocument();
            xml.flush();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public void fill(List<double[]> rings, int argb) {
        String path = rings.stream().map(ring -> path(ring, true)).collect(Collectors.joining());
        element("path", paint("fill", argb) + "fill-rule:evenodd", "", "d", path);
    }

    @Override
    public void stroke(double[] points, boolean closed, Ink ink) {
        element("path", style(ink), "", "d", path(points, closed));
    }

    @Override
    public void disc(double x, double y, double radiusPx, int argb) {
        element("circle", paint("fill", argb), "", "cx", number(x), "cy", number(y), "r", number(radiusPx));
    }

    @Override
    public void circle(double x, double y, double radiusPx, Ink ink) {
        element("circle", style(ink), "", "cx", number(x), "cy", number(y), "r", number(radiusPx));
    }

    @Override
    public void text(String text, double x, double y, int argb) {
        element("text", paint("fill", argb), text, "x", number(x), "y", number(y + 0.35 * AwtPen.FONT.getSize()));
    }

    @Override
    public double textWidthPx(String text) {
        return AwtPen.FONT.getStringBounds(text, MEASURING).getWidth();
    }

    @Override
    public double textHeightPx() {
        return 1.25 * AwtPen.FONT.getSize();
    }

    @Override
    public void bitmap(Bitmap bitmap, Frame source, Frame target) {
        String data = "data:image/png;base64,"
                + Base64.getEncoder().encodeToString(bitmap.part(source).png());
        element(
                "image",
                "",
                "",
                "x",
                number(target.left()),
                "y",
                number(target.top()),
                "width",
                number(target.width()),
                "height",
                number(target.height()),
                "preserveAspectRatio",
                "none",
                "xlink:href",
                data);
    }

    private void element(String name, String style, String content, String... namesAndValues) {
        try {
            xml.writeCharacters("\n");
            xml.writeStartElement(name);
            for (int i = 0; i < namesAndValues.length; i += 2) {
                xml.writeAttribute(namesAndValues[i], namesAndValues[i + 1]);
            }
            xml.writeAttribute("style", style);
            xml.writeCharacters(FORBIDDEN.matcher(content).replaceAll(" "));
            xml.writeEndElement();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String style(Ink ink) {
        return paint("stroke", ink.argb()) + "fill:none;stroke-linejoin:round;stroke-width:" + ink.widthPx()
                + (ink.dashed() ? ";stroke-dasharray:" + DASH_PX : "");
    }

    private static String paint(String property, int argb) {
        return Text.format("%s:#%06x;%1$s-opacity:%3$s;", property, argb & 0xFFFFFF, number((argb >>> 24) / 255.0));
    }

    private static String path(double[] points, boolean closed) {
        StringBuilder path = new StringBuilder();
        for (int i = 0; i < points.length; i += 2) {
            path.append(i == 0 ? 'M' : 'L')
                    .append(number(points[i]))
                    .append(' ')
                    .append(number(points[i + 1]));
        }
        return path + (closed && points.length > 0 ? "Z" : "");
    }

    private static String number(double value) {
        return Text.plain(Math.round(value * 100) / 100.0);
    }
}
