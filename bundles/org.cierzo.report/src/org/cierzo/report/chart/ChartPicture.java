package org.cierzo.report.chart;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.cierzo.report.draw.AwtPen;
import org.cierzo.report.draw.Bitmap;
import org.cierzo.report.draw.Picture;
import org.jfree.chart.JFreeChart;

/** Charts side by side. They are made anew for each drawing, since drawing changes a chart. */
public record ChartPicture(Supplier<List<JFreeChart>> charts) implements Picture {

    private static final int SVG_DECIMALS = 2;

    public static ChartPicture of(Supplier<JFreeChart> chart) {
        return new ChartPicture(() -> List.of(chart.get()));
    }

    @Override
    public Bitmap bitmap(int widthPx, int heightPx, int density) {
        BufferedImage image = new BufferedImage(widthPx * density, heightPx * density, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = AwtPen.smoothGraphics(image);
        graphics.scale(density, density);
        draw(graphics, widthPx, heightPx);
        graphics.dispose();
        return new Bitmap(image);
    }

    @Override
    public byte[] svg(int widthPx, int heightPx) {
        StringWriter text = new StringWriter();
        try {
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
            context.setComment(null);
            context.setPrecision(SVG_DECIMALS);
            SVGGraphics2D graphics = new SVGGraphics2D(context, false);
            graphics.setSVGCanvasSize(new Dimension(widthPx, heightPx));
            draw(graphics, widthPx, heightPx);
            graphics.stream(text, false);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
        // Batik names a DTD on the web, and Java's fonts by names that no browser knows.
        return text.toString()
                .replaceFirst("(?s)<!DOCTYPE.*?>", "")
                .replace("font-family=\"'Dialog'\"", "font-family=\"sans-serif\"")
                .getBytes(StandardCharsets.UTF_8);
    }

    private void draw(Graphics2D graphics, int widthPx, int heightPx) {
        List<JFreeChart> made = charts.get();
        double eachPx = Math.ceil((double) widthPx / made.size());
        for (int i = 0; i < made.size(); i++) {
            made.get(i).draw(graphics, new Rectangle2D.Double(i * eachPx, 0, eachPx, heightPx));
        }
    }
}
