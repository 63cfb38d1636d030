package org.cierzo.io.internal.xml;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.cierzo.core.InputException;
import org.cierzo.core.extensions.Extensions;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.TurbineLimit;
import org.cierzo.model.ParkPackage;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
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

    private record Reference(String id, EClass type, int line) {}

    private final Path file;
    private final EClass rootType;
    private final int newestVersion;
    private final Deque<Open> open = new ArrayDeque<>();
    private final Map<String, EClass> typeOfId = new LinkedHashMap<>();
    private final List<Reference> references = new ArrayList<>();
    private final Map<String, Deque<String>> namespacesOfPrefix = new HashMap<>();
    private final Set<String> extensionNamespaces = new HashSet<>();

    /** The lines of the declarations that only an extension can justify. */
    private final Map<String, Integer> lineOfNamespace = new LinkedHashMap<>();

    /** Above 0 within an extension that cannot be screened as it is. */
    private int skippedDepth;

    private boolean hasSkipped;

    private int turbines;
    private Locator locator;
    private String foreignNamespace;

    private ParkScreening(Path file, EClass rootType, int newestVersion) {
        this.rootType = rootType;
        this.file = file;
        this.newestVersion = newestVersion;
    }

    /** Returns false if it has passed over an extension that is older than its bundle, or has none. EMF must not see that. */
    static boolean check(Path file, byte[] bytes, EClass rootType, int newestVersion) {
        ParkScreening screening = new ParkScreening(file, rootType, newestVersion);
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            XMLReader reader = factory.newSAXParser().getXMLReader();
            reader.setContentHandler(screening);
            reader.setErrorHandler(screening);
            reader.setProperty("http://xml.org/sax/properties/lexical-handler", screening);
            reader.parse(new org.xml.sax.InputSource(new ByteArrayInputStream(bytes)));
            return !screening.hasSkipped;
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
        namespacesOfPrefix.computeIfAbsent(prefix, any -> new ArrayDeque<>()).push(uri);
        if (uri.equals(ParkPackage.eNS_URI) != prefix.equals(ParkPackage.eNS_PREFIX)
                || prefix.equals("xsi") && !NAMESPACES.contains(uri)) {
            foreignNamespace = uri;
        } else if (!NAMESPACES.contains(uri) && skippedDepth == 0) {
            lineOfNamespace.putIfAbsent(uri, locator.getLineNumber());
        }
    }

    @Override
    public void endPrefixMapping(String prefix) {
        namespacesOfPrefix.get(prefix).pop();
    }

    @Override
    public void startElement(String uri, String name, String qualifiedName, Attributes attributes) {
        if (skippedDepth > 0 || isExtension(qualifiedName) && !isCurrent(attributes)) {
            skippedDepth++;
            hasSkipped = true;
            return;
        }
        EClass type = open.isEmpty() ? root(uri, name, attributes) : child(qualifiedName, attributes);
        if (foreignNamespace != null) {
            throw refusal(foreign(foreignNamespace));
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
        if (skippedDepth == 0 && !new String(text, start, length).isBlank()) {
            throw refusal("there is stray text between the elements");
        }
    }

    @Override
    public void endElement(String uri, String name, String qualifiedName) {
        if (skippedDepth > 0) {
            skippedDepth--;
        } else {
            open.pop();
        }
    }

    @Override
    public void endDocument() {
        lineOfNamespace.forEach((namespace, line) -> {
            if (!extensionNamespaces.contains(namespace)) {
                throw new InputException(file, line, foreign(namespace));
            }
        });
        for (Reference reference : references) {
            EClass found = typeOfId.get(reference.id());
            if (found == null || !reference.type().isSuperTypeOf(found)) {
                throw new InputException(
                        file,
                        reference.line(),
                        "there is no " + noun(reference.type()) + " with the id '" + reference.id() + "'");
            }
        }
    }

    private String foreign(String namespace) {
        return "a " + noun(rootType) + " file does not declare the namespace " + namespace + " in this way";
    }

    private boolean isExtension(String element) {
        return open.size() == 1 && rootType.getEStructuralFeature(element) == ParkPackage.Literals.PARK__EXTENSIONS;
    }

    /** Whether an extension's bundle is installed, and reads it without a migration. */
    private boolean isCurrent(Attributes attributes) {
        String namespace = namespaceOf(attributes.getValue("xsi:type"));
        String version = Objects.toString(attributes.getValue("version"), "");
        if (namespace.isEmpty() || NAMESPACES.contains(namespace) || !version.matches("[1-9]\\d{0,8}")) {
            throw refusal("<extensions> needs the xsi:type of a plug-in's extension, and a version");
        }
        if (!extensionNamespaces.add(namespace)) {
            throw refusal("a park has only one extension " + namespace);
        }
        int newest = Extensions.installed(namespace).map(Extensions::version).orElse(0);
        if (newest > 0 && Integer.parseInt(version) > newest) {
            throw refusal("saved by a newer plug-in, in version " + version + " of the extension " + namespace
                    + "; the installed one reads up to version " + newest);
        }
        return Integer.parseInt(version) == newest;
    }

    private String namespaceOf(String qualifiedName) {
        Deque<String> scopes =
                namespacesOfPrefix.get(Objects.toString(qualifiedName, "").split(":", 2)[0]);
        return scopes == null || scopes.isEmpty() ? "" : scopes.peek();
    }

    /** Null unless it is a class of the park's own package, or of an installed extension's. */
    private Object classifier(String qualifiedName) {
        String namespace = namespaceOf(qualifiedName);
        Optional<EPackage> found = namespace.equals(ParkPackage.eNS_URI)
                ? Optional.of(ParkPackage.eINSTANCE)
                : Extensions.installed(namespace).map(Extensions::type).map(EClass::getEPackage);
        return found.map(ecore -> ecore.getEClassifier(qualifiedName.substring(qualifiedName.indexOf(':') + 1)))
                .filter(any -> qualifiedName.contains(":"))
                .orElse(null);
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
        if ((stated == null ? declared : classifier(stated)) instanceof EClass type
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
        } else if (feature instanceof EReference reference) {
            for (String id : values(feature, value)) {
                references.add(new Reference(id, reference.getEReferenceType(), locator.getLineNumber()));
            }

        } else {
            checkValue(feature, value);
        }
    }

    private void checkValue(EStructuralFeature feature, String value) {
        Class<?> valueClass = feature.getEType().getInstanceClass();
        String name = feature.getName();
        if (valueClass == boolean.class && !value.matches("true|false")) {
            throw refusal(name + " must be true or false, not '" + value + "'");
        } else if (valueClass == int.class && !value.matches(wholeNumbers(feature))) {
            throw refusal(name + " must be a whole number, not '" + value + "'");
        } else if (feature.getEType() instanceof EEnum choices
                && Stream.of(values(feature, value))
                        .map(choices::getEEnumLiteralByLiteral)
                        .anyMatch(Objects::isNull)) {
            throw refusal(name + " must be one of " + choices.getELiterals() + ", not '" + value + "'");
        } else if (valueClass == double.class || valueClass == Double.class) {
            for (String number : values(feature, value)) {
                if (Text.parse(number).isEmpty()) {
                    throw refusal(name + " must be a number, not '" + number + "'");
                }
            }
        }
    }

    /** The park's own are counts. An extension's may be below zero, and several. */
    private static String wholeNumbers(EStructuralFeature feature) {
        return feature.getEContainingClass().getEPackage() == ParkPackage.eINSTANCE ? "\\d{1,9}" : "[-\\d ]+";
    }

    private static String[] values(EStructuralFeature feature, String text) {
        return feature.isMany() ? text.strip().split(" +") : new String[] {text};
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
