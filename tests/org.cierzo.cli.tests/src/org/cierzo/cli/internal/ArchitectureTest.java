package org.cierzo.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.testing.TestFiles;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the layers and the packages of docs/developing.md. It reads what the build has compiled, since no test loads every bundle. */
class ArchitectureTest {
    private static final String PREFIX = "org.cierzo.";
    private static final int MOST_FILES = 30;

    /** From the base up. Any other bundle is a feature or, if its name starts with "ui.", a feature's front. */
    private static final List<Set<String>> LAYERS = List.of(
            Set.of("model", "core"),
            Set.of("energy", "network", "costs", "hybrid", "io"),
            Set.of("design", "study", "report", "kit"),
            Set.of("app"),
            Set.of("cli", "ui", "ui.map", "ui.results", "ui.hybrid", "gef.compat"));

    private static final int FRONTS = LAYERS.size() - 1;
    private static final Pattern TOOLKITS =
            Pattern.compile("(org\\.eclipse\\.(swt|jface|ui|e4|gef|draw2d)|picocli)\\..*");

    /** The longest name first, so that a package of "ui.map" is not taken for one of "ui". */
    private static List<String> bundles;

    private static JavaClasses classes;

    @BeforeAll
    static void read() throws IOException {
        try (Stream<Path> folders = Files.list(TestFiles.own("bundles"))) {
            bundles = folders.map(folder -> folder.getFileName().toString())
                    .filter(name -> name.startsWith(PREFIX))
                    .map(name -> name.substring(PREFIX.length()))
                    .sorted(Comparator.comparingInt(name -> -name.length()))
                    .toList();
        }
        List<Path> compiled = bundles.stream()
                .map(bundle -> folder(bundle).resolve("target/classes"))
                .toList();
        compiled.forEach(folder -> assertTrue(Files.isDirectory(folder), folder + " has not been built"));
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        classes = new ClassFileImporter().importPaths(compiled);
    }

    @AfterAll
    static void release() {
        classes = null;
    }

    @Test
    void aBundleUsesOnlyItsOwnLayerAndThoseBelow() {
        assertNone((from, to) -> bundle(to)
                .filter(target -> !mayUse(bundle(from).orElseThrow(), target))
                .isPresent());
    }

    @Test
    void onlyTheFrontsSeeAToolkit() {
        assertNone((from, to) -> !isFront(bundle(from).orElseThrow())
                && TOOLKITS.matcher(to.getName()).matches());
    }

    /** The root of the core, or of a front, is its API; that of any other bundle is built on its sub-packages. */
    @Test
    void noSubPackageUsesTheRootOfItsBundle() {
        assertNone((from, to) -> {
            String own = bundle(from).orElseThrow();
            String root = PREFIX + own;
            return !LAYERS.get(0).contains(own)
                    && !isFront(own)
                    && !from.getPackageName().equals(root)
                    && to.getPackageName().equals(root);
        });
    }

    /** EMF's generated interfaces and their classes name each other. */
    @Test
    void noPackageIsInACycle() {
        SlicesRuleDefinition.slices()
                .matching("org.cierzo.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(
                        JavaClass.Predicates.resideInAPackage("..model"),
                        JavaClass.Predicates.resideInAPackage("..model.impl"))
                .check(classes);
    }

    @Test
    void eachPackageIsSmallAndSaysItsJob() throws IOException {
        Map<Path, List<String>> packages;
        try (Stream<Path> files = Files.walk(TestFiles.own("bundles"))) {
            packages = files.filter(file -> file.toString()
                            .replace(File.separatorChar, '/')
                            .matches(".*/bundles/[^/]+/src/org/cierzo/.*\\.java"))
                    .collect(Collectors.groupingBy(
                            Path::getParent,
                            Collectors.mapping(file -> file.getFileName().toString(), Collectors.toList())));
        }

        assertFalse(packages.isEmpty());
        packages.values().removeIf(names -> names.size() <= MOST_FILES && names.contains("package-info.java"));
        assertEquals(
                Set.of(), packages.keySet(), "each needs a package-info.java, and at most " + MOST_FILES + " files");
    }

    @Test
    void noManifestNamesItsFriends() {
        for (String bundle : bundles) {
            assertFalse(
                    TestFiles.read(folder(bundle).resolve("META-INF/MANIFEST.MF"))
                            .contains("x-friends"),
                    bundle);
        }
    }

    private static void assertNone(BiPredicate<JavaClass, JavaClass> forbidden) {
        assertEquals(
                List.of(),
                classes.stream()
                        .filter(from -> bundle(from).isPresent())
                        .flatMap(from -> from.getDirectDependenciesFromSelf().stream())
                        .filter(use -> forbidden.test(
                                use.getOriginClass(), use.getTargetClass().getBaseComponentType()))
                        .map(Dependency::getDescription)
                        .toList());
    }

    private static boolean mayUse(String from, String to) {
        if (layer(to).isEmpty()) {
            return from.equals(to) || from.equals("ui." + to);
        }
        return layer(to).getAsInt() <= layer(from).orElse(isFront(from) ? FRONTS : FRONTS - 1);
    }

    private static boolean isFront(String bundle) {
        return LAYERS.get(FRONTS).contains(bundle) || bundle.startsWith("ui.");
    }

    private static OptionalInt layer(String bundle) {
        return IntStream.range(0, LAYERS.size())
                .filter(index -> LAYERS.get(index).contains(bundle))
                .findFirst();
    }

    private static Optional<String> bundle(JavaClass type) {
        return bundles.stream()
                .filter(bundle -> type.getName().startsWith(PREFIX + bundle + "."))
                .findFirst();
    }

    private static Path folder(String bundle) {
        return TestFiles.own("bundles").resolve(PREFIX + bundle);
    }
}
