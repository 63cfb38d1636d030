package org.cierzo.kit;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.zip.ZipException;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.cierzo.core.InputException;
import org.cierzo.io.files.SafeFiles;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** A jar that looks like a plug-in. The framework would pass over most of these faults in silence. */
record PluginJar(String name) {
    private static final String DECLARATIONS = "plugin.xml";

    static PluginJar read(Path file) {
        SafeFiles.requireFile(file);
        try (JarFile jar = new JarFile(file.toFile())) {
            Attributes headers = jar.getManifest() == null
                    ? new Attributes()
                    : jar.getManifest().getMainAttributes();
            String[] name = Objects.toString(headers.getValue("Bundle-SymbolicName"), "")
                    .replaceAll("[\\s\"]", "")
                    .split(";");
            if (!name[0].matches("\\w[\\w.-]*")) {
                throw new InputException(file, "this is not a plug-in: its manifest has no Bundle-SymbolicName");
            }
            if (jar.getEntry(DECLARATIONS) == null) {
                throw new InputException(file, "this is not a plug-in: it has no " + DECLARATIONS);
            }
            if (!List.of(name).contains("singleton:=true")) {
                throw new InputException(file, "its Bundle-SymbolicName must end in ;singleton:=true");
            }
            if (headers.getValue("Fragment-Host") != null) {
                throw new InputException(file, "a fragment cannot be a plug-in");
            }

            checkDeclarations(file, jar);
            return new PluginJar(name[0]);
        } catch (ZipException e) {
            throw new InputException(file, "this is not a jar, or a damaged one: " + e.getMessage());
        } catch (IOException e) {
            throw new InputException(file, "cannot be read: " + SafeFiles.cause(e));
        }
    }

    private static void checkDeclarations(Path file, JarFile jar) throws IOException {
        try (InputStream stream = jar.getInputStream(jar.getEntry(DECLARATIONS))) {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.newSAXParser().parse(stream, new DefaultHandler());
        } catch (SAXParseException e) {
            throw new InputException(file, DECLARATIONS + ", line " + e.getLineNumber() + ": " + e.getMessage());
        } catch (SAXException | ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }
}
