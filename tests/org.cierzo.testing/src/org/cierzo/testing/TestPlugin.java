package org.cierzo.testing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cierzo.core.Settings;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.wake.Rotor;
import org.cierzo.core.wake.WakeModel;
import org.cierzo.model.Park;

/** Writes the jar of a third party's plug-in, sound or spoilt. */
public final class TestPlugin {
    public static final String NAME = "net.third.party";

    private static final String MANIFEST = """
            Manifest-Version: 1.0
            Bundle-ManifestVersion: 2
            Bundle-SymbolicName: net.third.party;singleton:=true
            Bundle-Version: 1.2.3
            Require-Bundle: org.cierzo.core;bundle-version="0.1.0"
            """;
    private static final String DECLARATIONS = """
            <plugin>
              <extension point="org.cierzo.core.wakeModels">
                <wakeModel id="tube" name="Tube" class="org.cierzo.testing.TestPlugin$Tube">
                  <option id="tube.deficit" label="Deficit in the tube" default="0.25"/>
                  <option id="tube.reach" label="Stated reach" default="40"/>
                </wakeModel>
              </extension>
            </plugin>
            """;

    /** A wake as wide as its rotor, which never recovers. */
    public record Tube(Settings settings) implements WakeModel {
        @Override
        public double deficit(Rotor source, double downwindM, double radialM) {
            return radialM < source.diameterM() / 2 ? settings.number("tube.deficit") : 0;
        }

        @Override
        public double reachM(Rotor source, double downwindM) {
            return settings.number("tube.reach");
        }
    }

    private TestPlugin() {}

    /** Two turbines under its wake model, whether or not that is installed. */
    public static Park park() {
        Park park = TestParks.at(0, 0, 1000, 500);
        Parks.setSettings(park, Map.of("wake.model", "tube"));
        return park;
    }

    /** The change is made to the text of both its manifest and its plugin.xml. */
    public static Path write(Path jar, UnaryOperator<String> change) {
        String classFile = Tube.class.getName().replace('.', '/') + ".class";
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar));
                InputStream code = Tube.class.getResourceAsStream("/" + classFile)) {
            zip.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
            zip.write(change.apply(MANIFEST).getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry("plugin.xml"));
            zip.write(change.apply(DECLARATIONS).getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry(classFile));
            code.transferTo(zip);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return jar;
    }
}
