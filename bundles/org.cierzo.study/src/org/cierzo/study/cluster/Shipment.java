package org.cierzo.study.cluster;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipOutputStream;
import org.cierzo.core.InputException;
import org.cierzo.core.platform.Home;
import org.cierzo.io.ParkFiles;
import org.cierzo.io.files.Folders;
import org.cierzo.model.Park;

/** All that a worker needs, in one archive: this installation, the user's plug-ins, and the parks with their grids. */
record Shipment(Path archive, Map<Path, String> parks) {
    /** A park that does not open is left out, and fails its own runs. */
    static Shipment pack(Collection<Path> parkFiles, Path scratch) throws IOException {
        Path staged = Files.createDirectory(scratch.resolve("parks"));
        Map<Path, String> parks = new HashMap<>();
        for (Path file : parkFiles) {
            try {
                Park park = ParkFiles.load(file);
                park.getSite().getPictures().clear();
                String name = "park-" + parks.size() + ParkFiles.EXTENSION;
                ParkFiles.save(park, staged.resolve(name));
                parks.put(file, "parks/" + name);
            } catch (InputException damaged) {
                continue;
            }
        }
        Path archive = scratch.resolve("cierzo-shipment.zip");
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(archive)))) {
            // Jars and grids are compressed already.
            zip.setLevel(Deflater.NO_COMPRESSION);
            String bundles = "configuration/org.eclipse.equinox.simpleconfigurator";
            for (String part : List.of("plugins", "cierzo.jar", "java.options", "configuration/config.ini", bundles)) {
                Folders.zip(installation().resolve(part), part, zip);
            }
            for (Path jar : Home.pluginJars()) {
                Folders.zip(jar, "home/plugins/" + jar.getFileName(), zip);
            }
            Folders.zip(staged, "parks", zip);
        }
        return new Shipment(archive, parks);
    }

    /** The starter says where it is. */
    static Path installation() {
        return Path.of(System.getProperty("cierzo.installation", "."));
    }
}
