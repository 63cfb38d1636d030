package org.cierzo.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cierzo.app.json.Json;
import org.cierzo.core.InputException;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.imports.Role;
import org.cierzo.core.park.TurbineTypeData;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Text;
import org.cierzo.io.ParkFiles;
import org.cierzo.io.ParkImport;
import org.cierzo.io.TurbineLibrary;
import org.cierzo.model.Park;
import org.cierzo.model.TurbineType;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "library",
        description =
                "List the turbine library, or change your own part of it. 'cierzo import --type' takes a type from it.")
final class LibraryCommand implements Runnable {
    @ParentCommand
    private CierzoCommand cierzo;

    @Option(
            names = "--add",
            paramLabel = "FILE",
            arity = "1..*",
            description = "Add the types of curve files or parks.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--remove", paramLabel = "NAME", description = "Remove a type of your own.")
    private String removed;

    @Option(names = "--replace", description = "Let an added type take the place of a namesake.")
    private boolean replace;

    @Mixin
    private ImportOptions options;

    @Override
    public void run() {
        List<TurbineType> types =
                files.stream().flatMap(file -> read(file).stream()).toList();
        for (TurbineType type : types) {
            if (!replace && TurbineLibrary.has(Parks.label(type))) {
                throw new InputException(
                        "the library has a type '" + Parks.label(type) + "' already; add --replace to swap it");
            }
        }
        if (removed != null) {
            TurbineLibrary.remove(removed);
        }
        types.forEach(TurbineLibrary::add);
        List<TurbineLibrary.Entry> entries = TurbineLibrary.entries(this::note);
        Map<String, Object> json = Json.object("folder", TurbineLibrary.folder().toString());
        json.put("turbine_types", Json.list(entries, LibraryCommand::json));
        cierzo.answer(() -> json, out -> print(out, entries));
    }

    private List<TurbineType> read(Path file) {
        boolean isPark = Text.lower(file.toString()).endsWith(ParkFiles.EXTENSION);
        Park park = isPark ? ParkFiles.load(file) : Parks.empty();
        if (!isPark) {
            ParkImport.read(List.of(file), Optional.of(Role.TURBINE_TYPE), options.settings(cierzo), cierzo.catalog())
                    .mergeInto(park, false)
                    .forEach(this::note);
        }
        return park.getTurbineTypes();
    }

    private void note(String note) {
        cierzo.terminal().err().println("cierzo: " + note);
    }

    private static void print(PrintWriter out, List<TurbineLibrary.Entry> entries) {

        TextTable table = new TextTable("lrrrl").row("Type", "Rated (kW)", "Rotor (m)", "Hub (m)", "From");
        entries.forEach(entry -> table.row(
                Snapshots.of(entry.type()).markedName(),
                Text.fixed(Snapshots.of(entry.type()).ratedPowerKw(), 0),
                Text.plain(entry.type().getRotorDiameterM()),
                Text.plain(entry.type().getHubHeightM()),
                entry.file().map(Path::toString).orElse("Cierzo")));
        table.print(out, "");
    }

    private static Map<String, Object> json(TurbineLibrary.Entry entry) {
        TurbineType type = entry.type();
        TurbineTypeData data = Snapshots.of(type);
        Map<String, Object> json = Json.object("name", entry.name(), "rated_power_kw", data.ratedPowerKw());
        json.put("rotor_diameter_m", type.getRotorDiameterM());
        json.put("hub_height_m", type.getHubHeightM());
        json.put("idealised", data.basis().idealised());
        json.put("thrust_estimated", data.basis().thrustEstimated());
        json.put("source", type.getSource());
        json.put("file", entry.file().map(Path::toString).orElse(null));
        return json;
    }
}
