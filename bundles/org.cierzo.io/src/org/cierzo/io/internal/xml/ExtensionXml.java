package org.cierzo.io.internal.xml;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.extensions.Extensions;
import org.cierzo.core.extensions.ParkExtension;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.registry.ContributionException;
import org.cierzo.model.MissingExtension;
import org.cierzo.model.Numbers;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.ParkPackage;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSSerializer;
import org.xml.sax.SAXException;

/** The extensions that EMF cannot take as a file has them: older ones are migrated, and those without a bundle are kept as text. */
final class ExtensionXml {
    private static final String ELEMENT = ParkPackage.Literals.PARK__EXTENSIONS.getName();

    /** @param xml the park without the missing extensions, and with the others in their newest versions */
    record Split(byte[] xml, List<MissingExtension> missing) {}

    private ExtensionXml() {}

    /** The bytes must have passed the screening. */
    static Split split(byte[] bytes, Path file) {
        Element root = parse(bytes);
        List<MissingExtension> missing = new ArrayList<>();
        for (Element xml : descendants(root)) {
            if (xml.getParentNode() == root && xml.getTagName().equals(ELEMENT)) {
                String prefix = typePrefix(xml);
                String namespace = xml.lookupNamespaceURI(prefix);
                Optional<Contribution<ParkExtension<?>>> installed = Extensions.installed(namespace);
                if (installed.isPresent()) {
                    migrate(xml, installed.get(), file);
                } else {
                    missing.add(missing(xml, namespace));
                    root.removeChild(xml);
                    if (namespace.equals(root.lookupNamespaceURI(prefix))) {
                        root.removeAttributeNS(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, prefix);
                    }
                }
            }
        }
        return new Split(text(root).getBytes(StandardCharsets.UTF_8), missing);
    }

    /** Puts missing extensions back at the end of a park's XML, naming their data files where those are now. */
    static byte[] join(Split parts) {
        StringBuilder park = new StringBuilder(new String(parts.xml(), StandardCharsets.UTF_8));
        for (MissingExtension missing : parts.missing()) {
            Element xml = parse(missing.getXml().getBytes(StandardCharsets.UTF_8));
            Iterator<Numbers> data = missing.getData().iterator();
            for (Element reference : dataReferences(xml)) {
                Numbers numbers = data.next();
                reference.removeAttribute("file");
                reference.setAttribute(
                        numbers.getFile() == null ? "packed" : "file",
                        Objects.toString(numbers.getFile(), numbers.getPacked()));
            }
            park.insert(park.lastIndexOf("</"), "  " + text(xml) + "\n");
        }
        return park.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static void migrate(Element xml, Contribution<ParkExtension<?>> contribution, Path file) {
        int newest = Extensions.version(contribution);
        try {
            contribution.guard(() -> {
                ParkExtension<?> extension = contribution.create(Map.of());
                IntStream.range(Integer.parseInt(xml.getAttribute("version")), newest)
                        .forEach(from -> extension.migrate(xml, from));
                return xml;
            });
        } catch (InputException | ContributionException e) {
            throw new InputException(file, "an extension of an older version cannot be read: " + e.getMessage());
        }
        xml.setAttribute("version", Integer.toString(newest));
    }

    private static MissingExtension missing(Element xml, String namespace) {
        MissingExtension missing = ParkFactory.eINSTANCE.createMissingExtension();
        missing.setNamespace(namespace);
        xml.setAttributeNS(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, "xmlns:" + typePrefix(xml), namespace);
        missing.setXml(text(xml));
        descendants(xml).stream()
                .filter(element -> element.hasAttribute("id"))
                .forEach(element -> missing.getIds().add(element.getAttribute("id")));
        for (Element reference : dataReferences(xml)) {
            Numbers numbers = ParkFactory.eINSTANCE.createNumbers();
            numbers.setFile(reference.getAttribute("file"));
            numbers.setCount(Integer.parseInt(reference.getAttribute("count")));
            missing.getData().add(numbers);
        }
        return missing;
    }

    /** Without the metamodel, {@link Numbers} in a file of their own are known by their attributes. */
    private static List<Element> dataReferences(Element xml) {
        return Lists.filter(
                descendants(xml),
                element -> element.getAttribute("file").endsWith(PackedNumbers.ENDING)
                        && element.getAttribute("count").matches("\\d{1,9}"));
    }

    private static String typePrefix(Element xml) {
        return xml.getAttribute("xsi:type").split(":", 2)[0];
    }

    private static List<Element> descendants(Element xml) {
        NodeList nodes = xml.getElementsByTagName("*");
        return Lists.generate(nodes.getLength(), i -> (Element) nodes.item(i));
    }

    private static Element parse(byte[] bytes) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            return factory.newDocumentBuilder()
                    .parse(new ByteArrayInputStream(bytes))
                    .getDocumentElement();
        } catch (ParserConfigurationException | SAXException | IOException e) {
            throw new IllegalStateException("screened XML cannot be parsed", e);
        }
    }

    private static String text(Element xml) {
        LSSerializer serializer =
                ((DOMImplementationLS) xml.getOwnerDocument().getImplementation()).createLSSerializer();
        serializer.getDomConfig().setParameter("xml-declaration", false);
        serializer.setNewLine("\n");
        return serializer.writeToString(xml);
    }
}
