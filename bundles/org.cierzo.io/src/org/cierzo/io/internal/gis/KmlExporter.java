package org.cierzo.io.internal.gis;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.exports.ExportSource;
import org.cierzo.core.exports.Exporter;
import org.cierzo.core.text.Text;

/** Writes all that is on a park's map as KML 2.2, with a folder for each role. */
public final class KmlExporter implements Exporter {
    /** As KML orders them: blue, green, red. */
    private static final Map<String, String> COLOURS = Map.ofEntries(
            Map.entry("boundary", "739e00"),
            Map.entry("forbidden", "005ed5"),
            Map.entry("hv-line", "a779cc"),
            Map.entry(ShapeRoles.CABLE, "b27200"),
            Map.entry("neighbours", "999999"));

    @Override
    public void write(ExportSource source, OutputStream out) throws IOException {
        Map<String, List<Feature>> layers = ParkFeatures.inDegrees(source);
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text, "UTF-8");
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeStartElement("kml");
            xml.writeDefaultNamespace("http://www.opengis.net/kml/2.2");
            xml.writeStartElement("Document");
            leaf(xml, source.park().name(), "name");
            for (String role : layers.keySet()) {
                style(xml, role);
            }
            for (Map.Entry<String, List<Feature>> layer : layers.entrySet()) {
                xml.writeStartElement("Folder");
                leaf(xml, layer.getKey(), "name");
                for (Feature feature : layer.getValue()) {
                    placemark(xml, feature, layer.getKey());
                }
                xml.writeEndElement();
            }
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
        if (Text.lower(source.file().toString()).endsWith(".kmz")) {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                zip.putNextEntry(new ZipEntry("doc.kml"));
                text.writeTo(zip);
            }
        } else {
            text.writeTo(out);
        }
    }

    private static void style(XMLStreamWriter xml, String role) throws XMLStreamException {
        String colour = COLOURS.getOrDefault(role, "ffffff");
        xml.writeStartElement("Style");
        xml.writeAttribute("id", role);
        leaf(xml, "ff" + colour, "IconStyle", "color");
        leaf(xml, "ff" + colour, "LineStyle", "color");
        leaf(xml, "40" + colour, "PolyStyle", "color");
        xml.writeEndElement();
    }

    private static void placemark(XMLStreamWriter xml, Feature feature, String role) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement("Placemark");
        leaf(xml, feature.text("name"), "name");
        leaf(xml, "#" + role, "styleUrl");
        xml.writeStartElement("ExtendedData");
        for (String key : Lists.filter(feature.attributes().keySet(), key -> !key.equals("name"))) {
            xml.writeStartElement("Data");
            xml.writeAttribute("name", key);
            leaf(xml, feature.text(key), "value");
            xml.writeEndElement();
        }
        xml.writeEndElement();
        xml.writeStartElement(
                switch (feature.kind()) {
                    case POINT -> "Point";
                    case LINE -> "LineString";
                    case AREA -> "Polygon";
                });
        for (int i = 0; i < feature.parts().size(); i++) {
            String places = Lists.join(
                    feature.parts().get(i),
                    place -> ParkFeatures.degrees(place.x()) + "," + ParkFeatures.degrees(place.y()),
                    " ");
            if (feature.kind() == Feature.Kind.AREA) {
                leaf(xml, places, i == 0 ? "outerBoundaryIs" : "innerBoundaryIs", "LinearRing", "coordinates");
            } else {
                leaf(xml, places, "coordinates");
            }
        }
        xml.writeEndElement();
        xml.writeEndElement();
    }

    /** A text inside elements, the outermost first. */
    private static void leaf(XMLStreamWriter xml, String text, String... names) throws XMLStreamException {
        for (String name : names) {
            xml.writeStartElement(name);
        }
        xml.writeCharacters(text);
        for (int i = 0; i < names.length; i++) {
            xml.writeEndElement();
        }
    }
}
