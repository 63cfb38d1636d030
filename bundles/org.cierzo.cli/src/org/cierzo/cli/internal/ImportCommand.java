package org.cierzo.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cierzo.app.parks.ImportFiles;
import org.cierzo.core.InputException;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.edit.SiteSetup;
import org.cierzo.core.imports.Role;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.ShapeData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Overrides;
import org.cierzo.core.text.Choices;
import org.cierzo.core.text.Text;
import org.cierzo.io.ParkFiles;
import org.cierzo.io.files.FileLocks;
import org.cierzo.io.files.ImportKeys;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.model.Park;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "import",
        description = "Add files to a park, which is created if need be. If one fails, the park is left as it was.")
final class ImportCommand implements Runnable {

    @ParentCommand
    private CierzoCommand cierzo;

    @Parameters(
            paramLabel = "FILE",
            description = "Tables, WAsP files, grids, GIS layers, windIO or IEA37 cases, or pictures.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--into", paramLabel = "PARK", required = true, description = "The park to add to.")
    private Path into;

    @Option(
            names = "--as",
            paramLabel = "ROLE",
            description =
                    "What the files hold: turbines, neighbours, turbine-type, wind, boundary, forbidden, substations,"
                            + " hv-line, road, elevation, roughness, picture or catalogue.")
    private String role;

    @Option(names = "--replace", description = "Replace what the park has in the same roles, instead of adding.")
    private boolean replace;

    @Option(
            names = "--crs",
            paramLabel = "EPSG:N",
            description = "The coordinate system of files that state none, and of the park if it has none yet.")
    private String crs;

    @Mixin
    private ImportOptions options;

    @Option(
            names = "--type",
            paramLabel = "NAME",
            description =
                    "The type of the imported turbines: one of the files, of the park or of the library. Without turbines, add the library's.")
    private String typeName;

    @Option(
            names = "--update",
            description = "Move the park's turbines to the places of their namesakes, and keep their other properties.")
    private boolean update;

    @Option(names = "--circle", paramLabel = "[X,Y,]RADIUS", description = "Add a circular boundary, in metres.")
    private String circle;

    @Override
    public void run() {
        Catalog catalog = cierzo.catalog();
        Map<String, String> stored = cierzo.settings();
        if (files.isEmpty() && typeName == null && circle == null && crs == null && stored.isEmpty()) {
            throw new InputException(
                    "there is nothing to import; name a file, or give --type, --circle, --crs or --set");
        }
        FileLocks.changing(into, () -> addFiles(catalog, stored));
    }

    private void addFiles(Catalog catalog, Map<String, String> stored) {
        Park before = Files.exists(into) ? ParkFiles.load(into) : Parks.empty();
        if (before.getName() == null) {
            before.setName(SafeFiles.stem(into));
        }
        Optional<Role> given = Optional.ofNullable(role).map(id -> Choices.parse(Role.class, "--as", id));
        Map<String, String> settings = new HashMap<>(options.settings(cierzo));
        Optional.ofNullable(crs).ifPresent(code -> settings.put(ImportKeys.CRS, code));
        Optional.ofNullable(typeName).ifPresent(name -> settings.put(ImportKeys.TYPE, name));
        if (update) {
            settings.put(ImportKeys.UPDATE, "true");
        }
        ImportFiles operation = new ImportFiles();
        ImportFiles.Result result =
                cierzo.perform(operation, new ImportFiles.Request(before, files, given, settings, replace, false));
        Park park = result.park();
        if (circle != null) {
            SiteSetup.addCircle(park, disc(), replace);
        }
        stored.keySet().removeIf(key -> key.startsWith(ImportKeys.PREFIX));
        Parks.setSettings(park, Overrides.merge(catalog, Parks.settings(park), stored));
        Parks.assignIds(park);
        ParkFiles.save(park, into);
        cierzo.answer(operation, result, Map.of("park", into.toString()), out -> print(out, result));
    }

    private ShapeData.Disc disc() {
        double[] values = Arrays.stream(circle.split(",", -1))
                .mapToDouble(part -> Text.parse(part).orElse(Double.NaN))
                .toArray();
        if (values.length != 1 && values.length != 3 || Arrays.stream(values).anyMatch(Double::isNaN)) {
            throw new InputException("--circle must be RADIUS or X,Y,RADIUS in metres, not '" + circle + "'");
        }
        Position centre = values.length == 1 ? new Position(0, 0) : new Position(values[0], values[1]);
        return new ShapeData.Disc(centre, values[values.length - 1]);
    }

    private void print(PrintWriter out, ImportFiles.Result result) {
        out.println("Saved " + into);
        TextTable table = new TextTable("lr");
        ImportFiles.counts(result.park()).forEach((key, count) -> {
            if (!count.equals(0)) {
                table.row(key.replace('_', ' ').replace("hv", "HV"), count.toString());
            }
        });
        table.row("wind", result.park().getWind() == null ? "no" : "yes").print(out, "  ");
        ProblemText.printBySeverity(out, ImportFiles.problems(result, cierzo.catalog()));
    }
}
