package org.cierzo.io.internal.xml;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.cierzo.core.InputException;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.TurbineLimit;
import org.cierzo.model.ParkPackage;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/**
 * Checks a park or plant file against the metamodel before EMF sees it. EMF would fetch schemas and load classes that a file
 * names, would pass over some damage in silence, and words its errors for programmers.
 */
final class ParkScreening extends DefaultHandler2 {

    private static final Set<String> NAMESPACES =
            Set.of(ParkPackage.eNS_URI, XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI);

    private record Open(EClass type, Set<String> children) {}

    private final Path file;
    private final EClass rootType;
    private final int newestVersion;
    private final Deque<Open> open = new ArrayDeque<>();
    private final Map<String, EClass> typeOfId = new LinkedHashMap<>();
    private final Map<String, Integer> lineOfTypeReference = new LinkedHashMap<>();
    private int turbines;
    private Locator locator;
    private String foreignNamespace;

    private ParkScreening(Path file, EClass rootType, int newestVersion) {
        this.rootType = rootType;
        this.file = file;
        this.newestVersion = newestVersion;
    }

    static void check(Path file, byte[] bytes, EClass rootType, int newestVersion) {
        ParkScreening screening = new ParkScreening(file, rootType, newestVersion);
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            XMLReader reader = factory.newSAXParser().getXMLReader();
            reader.setContentHandler(screening);
            reader.setErrorHandler(screening);
            reader.setProperty("http://xml.org/sax/properties/lexical-handler", screening);
            reader.parse(new org.xml.sax.InputSource(new ByteArrayInputStream(bytes)));
        } catch (SAXParseException e) {
            String what = screening.open.isEmpty()
                    ? "not a " + Text.lower(rootType.getName()) + " file, or a damaged one"
                    : "cut short or damaged";
            throw new InputException(file, Math.max(1, e.getLineNumber()), "this is " + what + ": " + e.getMessage());
        } catch (SAXException | IOException e) {
            throw new InputException(
                    file, "this is not a " + Text.lower(rootType.getName()) + " file: " + e.getMessage());
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
        locator = documentLocator;
    }

    @Override
    public void startDTD(String name, String publicId, String systemId) {
        throw refusal("a " + noun(rootType) + " file has no DOCTYPE");
    }

    @Override
    public void startPrefixMapping(String prefix, String uri) {
        if (!NAMESPACES.contains(uri) || uri.equals(ParkPackage.eNS_URI) != prefix.equals(ParkPackage.eNS_PREFIX)) {
            foreignNamespace = uri;
        }
    }

    @Override
    public void startElement(String uri, String name, String qualifiedName, Attributes attributes) {
        EClass type = open.isEmpty() ? root(uri, name, attributes) : child(qualifiedName, attributes);
        if (foreignNamespace != null) {
            throw refusal("a " + noun(rootType) + " file does not declare the namespace " + foreignNamespace
                    + " in this way");
        }
        for (int i = 0; i < attributes.getLength(); i++) {
            if (open.isEmpty() || !attributes.getQName(i).equals("xsi:type")) {
                checkAttribute(type, attributes.getQName(i), attributes.getValue(i));
            }
        }
        if (ParkPackage.Literals.POINT.isSuperTypeOf(type)
                && (attributes.getValue("x") == null || attributes.getValue("y") == null)) {
            throw refusal("<" + name + "> needs both x and y");
        }
        if (type == ParkPackage.Literals.TURBINE) {
            TurbineLimit.check(file, ++turbines);
        }
        open.push(new Open(type, new HashSet<>()));
    }

    @Override
    public void characters(char[] text, int start, int length) {
        if (!new String(text, start, length).isBlank()) {
            throw refusal("there is stray text between the elements");
        }
    }

    @Override
    public void endElement(String uri, String name, String qualifiedName) {
        open.pop();
    }

    @Override
    public void endDocument() {
        lineOfTypeReference.forEach((id, line) -> {
            if (typeOfId.get(id) != ParkPackage.Literals.TURBINE_TYPE) {
                throw new InputException(file, line, "there is no turbine type with the id '" + id + "'");
            }
        });
    }

    private EClass root(String uri, String name, Attributes attributes) {
        if (!uri.equals(ParkPackage.eNS_URI) || !name.equals(rootType.getName())) {
            throw refusal("this is not a " + noun(rootType) + " file: it starts with <" + name + ">");
        }
        String version = attributes.getValue("formatVersion");
        if (version == null || !version.matches("[1-9]\\d*")) {
            throw refusal("the " + noun(rootType) + " has no valid formatVersion");
        }
        if (Double.parseDouble(version) > newestVersion) {
            throw new InputException(
                    file,
                    "saved by a newer Cierzo, in format version " + version + "; this one reads up to version "
                            + newestVersion);
        }
        return rootType;
    }

    private EClass child(String name, Attributes attributes) {
        Open parent = open.peek();
        if (!(parent.type().getEStructuralFeature(name) instanceof EReference reference && reference.isContainment())) {
            throw refusal("a " + noun(parent.type()) + " has no element <" + name + ">");
        }
        if (!parent.children().add(name) && !reference.isMany()) {
            throw refusal("a " + noun(parent.type()) + " has only one <" + name + ">");
        }
        EClass declared = reference.getEReferenceType();
        String stated = attributes.getValue("xsi:type");
        String prefix = ParkPackage.eNS_PREFIX + ":";
        Object found = stated == null || !stated.startsWith(prefix)
                ? null
                : ParkPackage.eINSTANCE.getEClassifier(stated.substring(prefix.length()));
        if ((stated == null ? declared : found) instanceof EClass type
                && !type.isAbstract()
                && declared.isSuperTypeOf(type)) {
            return type;
        }
        throw refusal("<" + name + "> has no xsi:type that is a kind of " + noun(declared));
    }

    private void checkAttribute(EClass type, String name, String value) {
        EStructuralFeature feature = type.getEStructuralFeature(name);
        if (feature == null
                || feature.isTransient()
                || feature instanceof EReference reference && reference.isContainment()) {
            throw refusal("a " + noun(type) + " has no attribute '" + name + "'");
        }
        if (feature == ParkPackage.Literals.ELEMENT__ID) {
            checkId(type, value);
        } else if (feature == ParkPackage.Literals.TURBINE__TYPE) {
            lineOfTypeReference.putIfAbsent(value, locator.getLineNumber());
        } else {
            checkValue(feature, value);
        }
    }

    private void checkValue(EStructuralFeature feature, String value) {
        Class<?> valueClass = feature.getEType().getInstanceClass();
        String name = feature.getName();
        if (valueClass == boolean.class && !value.matches("true|false")) {
            throw refusal(name + " must be true or false, not '" + value + "'");
        } else if (valueClass == int.class && !value.matches("\\d{1,9}")) {
            throw refusal(name + " must be a whole number, not '" + value + "'");
        } else if (valueClass == double.class || valueClass == Double.class) {
            for (String number : feature.isMany() ? value.strip().split(" +") : new String[] {value}) {
                if (Text.parse(number).isEmpty()) {
                    throw refusal(name + " must be a number, not '" + number + "'");
                }
            }
        }
    }

    private void checkId(EClass type, String id) {
        if (!id.matches("[\\p{L}\\p{N}_.-]+")) {
            throw refusal("the id '" + id + "' must consist of letters, digits, dots, hyphens and underscores");
        }
        if (typeOfId.put(id, type) != null) {
            throw refusal("the id '" + id + "' is used twice");
        }
    }

    private static String noun(EClass type) {
        return Text.words(type.getName());
    }

    private InputException refusal(String cause) {
        return new InputException(file, locator.getLineNumber(), cause);
    }
}
