package org.cierzo.starter;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Starts Equinox on the installation that holds this jar. */
public final class Starter {
    private Starter() {}

    public static void main(String[] arguments) throws ReflectiveOperationException, URISyntaxException {
        Path installation = Path.of(Starter.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .getParent();
        try (DirectoryStream<Path> launchers = Files.newDirectoryStream(
                        installation.resolve("plugins"), "org.eclipse.equinox.launcher_*.jar");
                URLClassLoader loader = new URLClassLoader(
                        new URL[] {launchers.iterator().next().toUri().toURL()})) {
            // Equinox wants paths as they are, and not escaped as in a URI.
            System.setProperty("osgi.install.area", "file:" + installation + "/");
            System.setProperty("osgi.configuration.area", "file:" + ConfigurationArea.claim(installation) + "/");
            System.setProperty("osgi.configuration.cascaded", "false");
            // Otherwise the registry's cache keeps the contributions of plug-ins that are gone.
            System.setProperty("osgi.checkConfiguration", "true");
            System.setProperty("osgi.instance.area", "@noDefault");
            System.setProperty("osgi.user.area", "@none");
            System.setProperty("cierzo.installation", installation.toString());
            System.getProperties()
                    .putIfAbsent(
                            "cierzo.examples", installation.resolve("examples").toString());
            loader.loadClass("org.eclipse.equinox.launcher.Main")
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) arguments);
        } catch (IOException e) {
            System.err.println("cierzo: cannot start from " + installation + ", or has no folder to write to: " + e);
            System.exit(1);
        }
    }
}
