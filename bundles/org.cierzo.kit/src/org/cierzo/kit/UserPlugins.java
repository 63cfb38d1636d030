package org.cierzo.kit;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.platform.Home;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.registry.ContributionException;
import org.cierzo.io.files.SafeFiles;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/** The plug-ins in the user's own folder. They join the running framework at each start, and the installation never changes. */
public final class UserPlugins {
    private static final String LOCATION = "cierzo-user:";
    private static final String ENDING = ".jar";
    private static final List<String> TROUBLES = new CopyOnWriteArrayList<>();

    /** A plug-in, with what it adds to the released extension points. */
    public record Installed(String name, List<Contribution<?>> contributions) {
        public String describe() {
            Stream<String> added =
                    contributions.stream().map(each -> "the " + each.point().noun() + " " + each.id());
            return "Installed " + name
                    + added.collect(Collectors.joining(", ", contributions.isEmpty() ? "" : ": ", ""));
        }
    }

    private UserPlugins() {}

    /** Call it once, before the catalogue is read. A jar that cannot be used is set aside, and harms no other. */
    public static synchronized void load() {
        loaded().forEach(UserPlugins::unload);
        loadMissing();
    }

    /** Leaves alone the plug-ins that are loaded. Those that need one which has come or gone are resolved anew. */
    private static void loadMissing() {
        TROUBLES.clear();
        Map<Path, Bundle> present = new LinkedHashMap<>();
        for (Path jar : Home.pluginJars()) {
            setAsideOnFailure(() -> present.put(jar, loadedFrom(jar).orElseGet(() -> add(jar, PluginJar.read(jar)))));
        }
        present.forEach((jar, bundle) -> setAsideOnFailure(() -> resolve(jar, bundle)));
        Catalog.reload();
    }

    /** One line for each jar that was set aside. */
    public static List<String> troubles() {
        return List.copyOf(TROUBLES);
    }

    /** Takes the place of any plug-in of that name, once each contribution has been made. */
    public static synchronized Installed install(Path jar) {
        PluginJar plugin = PluginJar.read(jar);
        named(plugin.name()).ifPresent(UserPlugins::requireIdle);
        named(plugin.name()).ifPresent(UserPlugins::unload);
        try {
            resolve(jar, add(jar, plugin));
            Catalog.reload();
            prove(jar, plugin.name());
            Files.createDirectories(Home.plugins());
            SafeFiles.write(Home.plugins().resolve(plugin.name() + ENDING), SafeFiles.read(jar));
        } catch (IOException e) {
            throw new InputException(Home.plugins(), "cannot be written: " + SafeFiles.cause(e));
        } finally {
            // On trial, it was read from the given place. From now on it is read from the folder.
            named(plugin.name()).ifPresent(UserPlugins::unload);
            loadMissing();
        }
        return new Installed(plugin.name(), contributions(plugin.name()));
    }

    /** By the plug-in's name, or the id of one of its contributions. Returns the name. */
    public static synchronized String remove(String id) {
        String name = Catalog.installed().all().stream()
                .filter(each -> each.id().equals(id))
                .min(Comparator.comparing(Contribution::isBuiltIn))
                .map(Contribution::pluginId)
                .orElse(id);
        Predicate<Bundle> named = bundle -> bundle.getSymbolicName().equals(name);
        Predicate<Path> holds = file -> SafeFiles.stem(file).equals(name)
                || loadedFrom(file).filter(named).isPresent();
        Path jar = Lists.find(Home.pluginJars(), holds).orElseThrow(() -> {
            String others = names().isEmpty() ? "" : "; there are: " + String.join(", ", names());
            return Catalog.isBuiltIn(name)
                    ? new InputException("'" + id + "' comes with Cierzo, and cannot be removed")
                    : new InputException("no plug-in '" + id + "' is installed" + others);
        });
        loadedFrom(jar).ifPresent(UserPlugins::requireIdle);
        try {
            Files.delete(jar);
            loadedFrom(jar).ifPresent(UserPlugins::unload);
        } catch (IOException e) {
            throw new InputException(jar, "cannot be removed: " + SafeFiles.cause(e));
        } finally {
            loadMissing();
        }
        return name;
    }

    /** Those that were set aside too. */
    public static List<String> names() {
        return Lists.map(Home.pluginJars(), SafeFiles::stem);
    }

    public static List<Contribution<?>> contributions(String pluginName) {
        return Lists.filter(Catalog.installed().all(), each -> each.pluginId().equals(pluginName));
    }

    private static void prove(Path jar, String name) {
        Catalog catalog = Catalog.installed();
        Lists.find(catalog.rejections(), line -> line.contains(" of plug-in " + name + " "))
                .ifPresent(line -> {
                    throw new InputException(jar, line.replace(" is ignored:", " cannot be used:"));
                });
        if (contributions(name).isEmpty() && !catalog.isExtendedBy(name)) {
            throw new InputException(jar, "its plugin.xml contributes to none of Cierzo's extension points");
        }
        try {
            contributions(name).forEach(each -> catalog.patiently(() -> each.create(Map.of())));
        } catch (ContributionException e) {
            throw new InputException(jar, e.getMessage());
        }
    }

    private static Bundle add(Path jar, PluginJar plugin) {
        Bundle namesake = Platform.getBundle(plugin.name());
        if (namesake != null || plugin.name().startsWith("org.cierzo.")) {
            throw new InputException(
                    jar,
                    "the name " + plugin.name() + " is " + (namesake == null ? "reserved" : "taken")
                            + "; give it another Bundle-SymbolicName");
        }
        try (InputStream content = Files.newInputStream(jar)) {
            return context().installBundle(LOCATION + jar, content);
        } catch (IOException | BundleException e) {
            throw new InputException(jar, "this is no sound OSGi bundle: " + e.getMessage());
        }
    }

    private static void resolve(Path jar, Bundle bundle) {
        if (!wiring().resolveBundles(List.of(bundle))) {
            String lacking = bundle.adapt(BundleRevision.class).getRequirements(null).stream()
                    .filter(need -> !"optional".equals(need.getDirectives().get("resolution"))
                            && wiring().findProviders(need).isEmpty())
                    .map(need -> need.getDirectives()
                            .getOrDefault("filter", need.getNamespace())
                            .replaceAll("osgi\\.(wiring\\.\\w+|ee)=|[(&]|bundle-", "")
                            .replace(')', ' ')
                            .replaceAll(" +", " ")
                            .strip())
                    .collect(Collectors.joining("; "));
            unload(bundle);
            String host = FrameworkUtil.getBundle(Catalog.class).getVersion() + " on Java "
                    + Runtime.version().feature();
            String needs = lacking.isEmpty() ? "other versions of its libraries" : lacking;
            throw new InputException(jar, "it needs what this Cierzo " + host + " lacks: " + needs);
        }
    }

    /** Unloading a bundle takes along those that need it. */
    private static void requireIdle(Bundle bundle) {
        if (wiring().getDependencyClosure(List.of(bundle)).stream()
                .map(Bundle::getSymbolicName)
                .anyMatch(Catalog::isHeld)) {
            throw new InputException(
                    "a search is using the plug-in " + bundle.getSymbolicName() + "; stop it, or wait until it ends");
        }
    }

    private static Optional<Bundle> named(String name) {
        return Lists.find(loaded(), bundle -> bundle.getSymbolicName().equals(name));
    }

    private static Optional<Bundle> loadedFrom(Path jar) {
        return Optional.ofNullable(context().getBundle(LOCATION + jar));
    }

    private static void unload(Bundle bundle) {
        // EMF would hand the old classes of its Ecore package to the next version of the plug-in.
        EPackage.Registry.INSTANCE.values().removeIf(model -> FrameworkUtil.getBundle(model.getClass()) == bundle);
        try {
            bundle.uninstall();
        } catch (BundleException e) {
            throw new IllegalStateException(e);
        }
        CompletableFuture<FrameworkEvent> refreshed = new CompletableFuture<>();
        wiring().refreshBundles(List.of(bundle), refreshed::complete);
        refreshed.join();
    }

    private static void setAsideOnFailure(Runnable step) {
        try {
            step.run();
        } catch (InputException e) {
            TROUBLES.add("A plug-in is ignored. " + e.getMessage());
        }
    }

    private static List<Bundle> loaded() {
        return Stream.of(context().getBundles())
                .filter(bundle -> bundle.getLocation().startsWith(LOCATION))
                .toList();
    }

    private static FrameworkWiring wiring() {
        return context().getBundle(0).adapt(FrameworkWiring.class);
    }

    /** That of a bundle which is always started. */
    private static BundleContext context() {
        return FrameworkUtil.getBundle(Platform.class).getBundleContext();
    }
}
