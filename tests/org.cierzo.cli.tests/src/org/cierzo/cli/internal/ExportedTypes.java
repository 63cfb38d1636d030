package org.cierzo.cli.internal;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cierzo.model.ParkPackage;
import org.cierzo.testing.TestFiles;
import org.osgi.framework.Bundle;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleWiring;

/** Describes the API in lines, such that a change which could break a plug-in takes one away. */
final class ExportedTypes {
    private static final Pattern ATTRIBUTE = Pattern.compile("<attribute name=\"(\\w+)\"([^>]*)>");

    private ExportedTypes() {}

    static List<String> describe(Bundle bundle) throws ClassNotFoundException {
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        List<String> lines = new ArrayList<>();
        for (BundleCapability export : wiring.getCapabilities(PackageNamespace.PACKAGE_NAMESPACE)) {
            if (export.getDirectives().containsKey("x-internal")) {
                continue;
            }
            String path = export.getAttributes()
                    .get(PackageNamespace.PACKAGE_NAMESPACE)
                    .toString()
                    .replace('.', '/');
            for (String file : wiring.listResources(path, "*.class", BundleWiring.LISTRESOURCES_LOCAL)) {
                Class<?> type = bundle.loadClass(file.replace(".class", "").replace('/', '.'));
                // EMF renumbers those constants whenever the model grows.
                if (Modifier.isPublic(type.getModifiers()) && type.getNestHost() != ParkPackage.class) {
                    describe(type)
                            .map(line -> type.getName() + ": " + line.replaceAll("java\\.(lang|util)\\.", ""))
                            .forEach(lines::add);
                }
            }
        }
        return lines;
    }

    /** A new attribute may be optional, and not required. */
    static List<String> describeSchema(Path schema) {
        List<String> lines = new ArrayList<>();
        Stream.of(TestFiles.read(schema).split("<element name=\"")).skip(1).forEach(element -> {
            String name = schema.getFileName() + " " + element.substring(0, element.indexOf('"'));
            List<String> required = new ArrayList<>();
            ATTRIBUTE.matcher(element).results().forEach(attribute -> {
                lines.add(name + " " + attribute.group(1));
                if (attribute.group(2).contains("required")) {
                    required.add(attribute.group(1));
                }
            });
            lines.add(name + " requires just " + required);
        });
        return lines;
    }

    private static Stream<String> describe(Class<?> type) {
        List<String> lines = new ArrayList<>(List.of(Modifier.toString(type.getModifiers())));
        Stream.of(type.getInterfaces()).forEach(parent -> lines.add("is a " + parent.getName()));
        if (type.getSuperclass() != null) {
            lines.add("is a " + type.getSuperclass().getName());
        }
        if (type.isInterface() && isForPlugInsToImplement(type)) {
            lines.add("requires just "
                    + Stream.of(type.getMethods())
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(Method::getName)
                            .sorted()
                            .toList());
        }
        visible(type.getDeclaredMethods()).map(Method::toGenericString).forEach(lines::add);
        visible(type.getDeclaredFields()).map(Field::toGenericString).forEach(lines::add);
        if (!hasTag(type, "@noinstantiate")) {
            visible(type.getDeclaredConstructors())
                    .map(Constructor::toGenericString)
                    .forEach(lines::add);
        }
        return lines.stream()
                .map(line -> line.replace(type.getName() + ".", "").replaceAll("\\b(abstract|default|final) ", ""))
                .filter(line -> !line.matches(".* (toString\\(\\)|hashCode\\(\\)|equals\\(java.lang.Object\\))"));
    }

    private static <T extends Member> Stream<T> visible(T[] members) {
        return Stream.of(members)
                .filter(member ->
                        !member.isSynthetic() && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0);
    }

    private static boolean isForPlugInsToImplement(Class<?> type) {
        return type.getPackage() != ParkPackage.class.getPackage() && !hasTag(type, "@noimplement");
    }

    /** In the comment just before its declaration. */
    private static boolean hasTag(Class<?> type, String tag) {
        Path source = TestFiles.own(
                "bundles/org.cierzo.core/src/" + type.getNestHost().getName().replace('.', '/') + ".java");
        return Files.exists(source)
                && Pattern.compile(tag + "[^/]*/[\\sa-z]* " + type.getSimpleName() + "\\b")
                        .matcher(TestFiles.read(source))
                        .find();
    }
}
