package org.cierzo.cli.internal;

import static org.cierzo.cli.internal.Outcome.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.platform.Home;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.io.ParkFiles;
import org.cierzo.kit.UserPlugins;
import org.cierzo.model.Park;
import org.cierzo.study.records.Budget;
import org.cierzo.study.records.RunRequest;
import org.cierzo.study.run.LayoutRun;
import org.cierzo.study.run.RunControl;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.cierzo.testing.TestPlugin;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.osgi.framework.Bundle;

class PluginsCommandTest {
    @TempDir
    Path folder;

    static Stream<String> builtIns() {
        return Catalog.installed().all().stream().map(Contribution::id).distinct();
    }

    @AfterEach
    void removeAll() {
        UserPlugins.names().forEach(UserPlugins::remove);
    }

    @ParameterizedTest
    @MethodSource("builtIns")
    void aBuiltInPassesItsChecks(String id) {
        Outcome outcome = run("plugins", "check", id);

        assertEquals(0, outcome.status(), outcome.out() + outcome.err());
    }

    @Test
    void aPlugInServesCommandsAndReportsUntilItIsRemoved() throws IOException {
        Path park = folder.resolve("a.park");
        ParkFiles.save(TestPlugin.park(), park);
        run("plugins", "install", soundJar(), "--json").json();

        run("report", park, "--out", folder.resolve("a.html"), "--json").json();
        Checks.assertContains(TestFiles.read(folder.resolve("a.html")), "Tube", "1.2.3");
        assertEquals(0, run("plugins", "check", TestPlugin.NAME).status());

        run("plugins", "remove", "tube", "--json").json();
        Checks.assertContains(run("evaluate", park).err(), "'tube' is not installed");
    }

    @Test
    void aSearchKeepsItsPlugInWhileOthersComeAndGo() {
        Path jar = soundJar();
        UserPlugins.install(jar);
        Bundle used = Platform.getBundle(TestPlugin.NAME);
        Path other = TestPlugin.write(
                folder.resolve("other.jar"),
                text -> text.replace(TestPlugin.NAME, "net.other").replace("tube", "pipe"));
        Park park = TestPlugin.park();
        TestParks.addParcel(park, TestParks.box(0, 0, 2000, 2000));
        RunRequest request = new RunRequest(Objective.AEP, Budget.ofEvaluations(10), 1);
        AtomicBoolean tried = new AtomicBoolean();

        new LayoutRun(park, folder.resolve("a.park"), request, Catalog.installed(), Workers.SINGLE)
                .run(new RunControl(), progress -> {
                    if (!tried.getAndSet(true)) {
                        UserPlugins.install(other);
                        UserPlugins.remove("net.other");
                        assertSame(used, Platform.getBundle(TestPlugin.NAME));
                        Checks.assertRefused(() -> UserPlugins.remove("tube"), "a search");
                        Checks.assertRefused(() -> UserPlugins.install(jar), "a search");
                    }
                });

        assertTrue(tried.get());
        assertEquals(TestPlugin.NAME, UserPlugins.remove("tube"));
    }

    @Test
    void aCheckFindsAReachThatIsTooShort() throws IOException {
        run("plugins", "install", soundJar(), "--json").json();

        Outcome outcome = run("plugins", "check", "tube", "--set", "tube.reach=5");

        assertEquals(1, outcome.status());
        Checks.assertContains(outcome.out(), "FAILED", "the solver's speed at");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Bundle-SymbolicName | Name | no Bundle-SymbolicName
            ;singleton:=true | '' | singleton
            0.1.0 | 99.0.0 | lacks: org.cierzo.core version>=99.0.0
            </extension> | '' | plugin.xml, line 8
            <plugin> | <!DOCTYPE plugin><plugin> | DOCTYPE
            $Tube | $Gone | ClassNotFoundException
            id="tube" | id="jensen" | already has that id
            wakeModels | wakeModel | none of Cierzo's extension points
            net.third.party | org.cierzo.wakes | is taken
            1.2.3 | one | no sound OSGi bundle
            """)
    void aFaultyJarIsRefusedAndTheSoundOneStays(String sound, String faulty, String cause) throws IOException {
        run("plugins", "install", soundJar(), "--json").json();

        Outcome outcome = run(
                "plugins", "install", TestPlugin.write(folder.resolve("bad.jar"), text -> text.replace(sound, faulty)));

        assertEquals(2, outcome.status(), outcome.err());
        Checks.assertContains(outcome.err(), "bad.jar", cause);
        assertEquals(List.of(TestPlugin.NAME), UserPlugins.names());
        assertEquals(1, UserPlugins.contributions(TestPlugin.NAME).size());
        assertEquals(List.of(), Catalog.installed().rejections());
    }

    @Test
    void aDamagedJarInTheFolderHarmsNoOther() throws IOException {
        run("plugins", "install", soundJar(), "--json").json();
        TestFiles.write(Home.plugins().resolve("cut.jar"), "PK");

        UserPlugins.load();

        Checks.assertContains(UserPlugins.troubles().toString(), "cut.jar", "damaged");
        assertEquals(1, UserPlugins.contributions(TestPlugin.NAME).size());
        run("plugins", "remove", "cut", "--json").json();
        assertFalse(Files.exists(Home.plugins().resolve("cut.jar")));
    }

    @Test
    void neitherABuiltInNorAUsersFolderIsTouched() {
        Path notes = TestFiles.write(folder.resolve("notes.txt"), "mine");

        Checks.assertContains(run("plugins", "remove", "jensen").err(), "comes with Cierzo");
        Checks.assertContains(run("plugins", "new", folder).err(), "exists already");
        assertTrue(Files.exists(notes));
    }

    private Path soundJar() {
        return TestPlugin.write(folder.resolve("tube.jar"), text -> text);
    }
}
