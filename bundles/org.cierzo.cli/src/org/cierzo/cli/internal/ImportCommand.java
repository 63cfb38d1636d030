package org.cierzo.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.Problem;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.edit.SiteSetup;
import org.cierzo.core.imports.Role;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.ShapeData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.registry.Overrides;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Choices;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.ParkValidator;
import org.cierzo.io.ParkFiles;
import org.cierzo.io.ParkImport;
import org.cierzo.io.files.FileLocks;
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
        Park park = Files.exists(into) ? ParkFiles.load(into) : Parks.empty();
        if (park.getName() == null) {
            park.setName(SafeFiles.stem(into));
        }
        Optional<Role> given = Optional.ofNullable(role).map(id -> Choices.parse(Role.class, "--as", id));
        Map<String, String> settings = new HashMap<>(options.settings(cierzo));
        Optional.ofNullable(crs).ifPresent(code -> settings.put(Keys.IMPORT_CRS, code));
        Optional.ofNullable(typeName).ifPresent(name -> settings.put(Keys.IMPORT_TYPE, name));
        if (update) {
            settings.put(Keys.IMPORT_UPDATE, "true");
        }
        ParkImport read = ParkImport.read(files, given, settings, catalog);
        ImportNotes notes = new ImportNotes(read.mergeInto(park, replace), read.warnings());
        if (circle != null) {
            SiteSetup.addCircle(park, disc(), replace);
        }

        stored.keySet().removeIf(key -> key.startsWith(Keys.IMPORT_PREFIX));
        Parks.setSettings(park, Overrides.merge(catalog, Parks.settings(park), stored));
        Parks.assignIds(park);
        List<Problem> problems = new ArrayList<>(ParkValidator.problems(Snapshots.of(park), catalog));
        problems.addAll(notes.problems());
        ParkFiles.save(park, into);
        print(park, ParkValidator.sorted(problems), notes);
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

    private void print(Park park, List<Problem> problems, ImportNotes notes) {
        Map<String, Object> counts = Json.object(
                "turbines", park.getTurbines().size(),
                "turbine_types", park.getTurbineTypes().size(),
                "boundary_parcels", park.getSite().getParcels().size());
        counts.put("forbidden_zones", park.getSite().getForbiddenZones().size());
        counts.put("substations", park.getSubstations().size());
        counts.put("hv_lines", park.getHvLines().size());
        counts.put(
                "catalogue_items",
                park.getMvConductors().size()
                        + park.getHvConductors().size()
                        + park.getTransformers().size());
        counts.put("roads", park.getRoads().size());
        counts.put("terrain_grids", (int)
                Stream.of(park.getSite().getElevation(), park.getSite().getRoughness())
                        .filter(Objects::nonNull)
                        .count());
        counts.put("pictures", park.getSite().getPictures().size());
        PrintWriter out = cierzo.terminal().out();
        if (cierzo.wantsJson()) {
            Map<String, Object> json = Json.object("park", into.toString(), "wind", park.getWind() != null);
            json.putAll(counts);
            json.put("crs", park.getCrs());
            json.put("problems", EvaluationOutput.json(problems));
            json.putAll(notes.json());
            Json.print(out, json);
            return;
        }
        out.println("Saved " + into);
        TextTable table = new TextTable("lr");
        counts.forEach((key, count) -> {
            if (!count.equals(0)) {
                table.row(key.replace('_', ' ').replace("hv", "HV"), count.toString());
            }
        });
        table.row("wind", park.getWind() == null ? "no" : "yes").print(out, "  ");
        ImportNotes.print(out, problems);
    }
}
