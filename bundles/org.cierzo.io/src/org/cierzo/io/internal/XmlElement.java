package org.cierzo.io.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.cierzo.core.InputException;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.io.files.TextFiles;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of an XML file, with its line. Names have no prefix. No DOCTYPE is allowed, so nothing else is loaded. */
public final class XmlElement {
    private static final int DEEPEST = 100;
    private static final int MOST_ELEMENTS = 2_000_000;

    private final Path file;
    private final long line;
    private final String name;
    private final Map<String, String> attributes;
    private final List<XmlElement> children = new ArrayList<>();
    private String text = "";

    private XmlElement(Path file, long line, String name, Map<String, String> attributes) {
        this.file = file;
        this.line = line;
        this.name = name;
        this.attributes = attributes;
    }

    public static XmlElement read(Path file) {
        return read(file, SafeFiles.read(file));
    }

    public static XmlElement read(Path file, byte[] bytes) {
        // Old programs write a Windows code page and do not declare it.
        String decoded =
                TextFiles.decode(file, bytes, note -> {}).stripLeading().replaceFirst("^<\\?xml[^>]*>", "");
        return read(file, new ByteArrayInputStream(decoded.getBytes(StandardCharsets.UTF_8)), element -> false);
    }

    /** @param taker gets each element at its end, and returns true for one that need not be kept */
    public static XmlElement read(Path file, InputStream bytes, Predicate<XmlElement> taker) {
        Builder builder = new Builder(file, taker);
        try {
            SAXParserFactory factory = SAXParserFactory.newInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.newSAXParser().parse(bytes, builder);
            return builder.open.pop().children.get(0);
        } catch (SAXParseException e) {
            throw new InputException(
                    file, Math.max(1, e.getLineNumber()), "this is not XML that Cierzo reads: " + e.getMessage());
        } catch (SAXException | IOException e) {
            throw new InputException(file, "its XML is damaged: " + e.getMessage());
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    public String name() {
        return name;
    }

    /** With any spaces at its ends. */
    public String text() {
        return text;
    }

    public List<XmlElement> children() {
        return children;
    }

    public Optional<XmlElement> child(String wanted) {
        return children.stream().filter(child -> child.name.equals(wanted)).findFirst();
    }

    /** Of a name, at any depth, in the file's order. */
    public List<XmlElement> all(String wanted) {
        List<XmlElement> found = new ArrayList<>();
        for (XmlElement child : children) {
            found.addAll(child.name.equals(wanted) ? List.of(child) : child.all(wanted));
        }
        return found;
    }

    /** Empty if it has none of that name. */
    public String attribute(String key) {
        return attributes.getOrDefault(key, "");
    }

    public double number(String key) {
        return Text.parse(attribute(key).replace(',', '.'))
                .orElseThrow(() -> error("<" + name + "> needs a number as its " + key));
    }

    public InputException error(String cause) {
        return new InputException(file, line, cause);
    }

    private static final class Builder extends DefaultHandler {
        private final Path file;
        private final Predicate<XmlElement> taker;
        private final Deque<XmlElement> open = new ArrayDeque<>();
        private final StringBuilder letters = new StringBuilder();
        private Locator locator;
        private int kept;

        Builder(Path file, Predicate<XmlElement> taker) {
            this.file = file;
            this.taker = taker;
            open.push(new XmlElement(file, 0, "", Map.of()));
        }

        @Override
        public void setDocumentLocator(Locator given) {
            locator = given;
        }

        @Override
        public void startElement(String uri, String local, String qualified, Attributes given) {
            Map<String, String> attributes = given.getLength() == 0 ? Map.of() : new HashMap<>();
            for (int i = 0; i < given.getLength(); i++) {
                attributes.put(bare(given.getQName(i)), given.getValue(i));
            }
            open.push(new XmlElement(file, locator.getLineNumber(), bare(qualified), attributes));
            letters.setLength(0);
            if (open.size() > DEEPEST || ++kept > MOST_ELEMENTS) {
                throw open.peek()
                        .error("it passes the limit of " + Text.count(MOST_ELEMENTS, "element") + " or " + DEEPEST
                                + " levels");
            }
        }

        @Override
        public void characters(char[] chars, int start, int length) {
            letters.append(chars, start, length);
        }

        @Override
        public void endElement(String uri, String local, String qualified) {
            XmlElement element = open.pop();
            element.text = element.children.isEmpty() ? letters.toString() : "";
            if (open.size() > 1 && taker.test(element)) {
                kept -= size(element);
            } else {
                open.peek().children.add(element);
            }
        }

        private static int size(XmlElement element) {
            return 1 + element.children.stream().mapToInt(Builder::size).sum();
        }

        private static String bare(String qualified) {
            return qualified.substring(qualified.indexOf(':') + 1);
        }
    }
}
