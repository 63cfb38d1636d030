package org.cierzo.kit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.platform.Home;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.model.Park;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Writes a new plug-in's Maven project: the sample under another name, with copies of the jars that it is built against. */
public final class Scaffold {
    private static final String SAMPLE = "sample";
    private static final List<Class<?>> API = List.of(Settings.class, Park.class, EObject.class, EList.class);

    private Scaffold() {}

    /** The folder names the plug-in. Returns the jar that {@code mvn package} will make. */
    public static Path write(Path folder) {
        String[] present = folder.toFile().list();
        if (Files.exists(folder) && (present == null || present.length > 0)) {
            throw new InputException(folder, "it exists already; name a new folder, or an empty one");
        }
        String word = Text.lower(
                        String.valueOf(folder.toAbsolutePath().normalize().getFileName()))
                .replaceAll("[^a-z0-9]", "");
        // The prefix keeps it a valid name in Java, and apart from Cierzo's own keys.
        String name = word.matches("my.+") ? word : "my" + word;
        Path template = Home.examples().resolve("plug-in");
        try (Stream<Path> files = Files.walk(template)) {
            for (Path file : files.filter(Files::isRegularFile)
                    .map(template::relativize)
                    .filter(file -> !file.startsWith("target") && !file.startsWith("lib"))
                    .toList()) {
                Path copy = folder.resolve(file.toString().replace(SAMPLE, name));
                Files.createDirectories(copy.getParent());
                Files.writeString(
                        copy, Files.readString(template.resolve(file)).replaceAll("\\b" + SAMPLE + "\\b", name));
            }
            // It keeps Maven from taking the settings of a project around the folder.
            Files.createDirectories(folder.resolve(".mvn"));
            Path lib = Files.createDirectories(folder.resolve("lib"));
            for (Class<?> type : API) {
                Bundle bundle = FrameworkUtil.getBundle(type);
                Files.copy(
                        FileLocator.getBundleFileLocation(bundle).orElseThrow().toPath(),
                        lib.resolve(bundle.getSymbolicName() + ".jar"));
            }
        } catch (IOException e) {
            throw new InputException(folder, "cannot be made from " + template + ": " + SafeFiles.cause(e));
        }
        return folder.resolve("target").resolve(name + ".jar");
    }
}
