package org.cierzo.io;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cierzo.core.Settings;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Overrides;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.io.internal.csv.YearTable;
import org.cierzo.io.internal.xml.ModelXml;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.ParkPackage;
import org.cierzo.model.Plant;
import org.cierzo.model.PlantDesign;
import org.cierzo.model.WindMonth;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Loads and saves {@code .plant} files. Every failure is an {@link org.cierzo.core.InputException} that names the file. */
public final class PlantFiles {
    public static final String EXTENSION = ".plant";

    private static final int FORMAT_VERSION = 1;

    private PlantFiles() {}

    public static boolean isPlant(Path file) {
        return Text.lower(file.toString()).endsWith(EXTENSION);
    }

    public static Plant load(Path file) {
        return (Plant) ModelXml.read(SafeFiles.read(file), file, ParkPackage.Literals.PLANT, FORMAT_VERSION);
    }

    public static void save(Plant plant, Path file) {
        Plant copy = EcoreUtil.copy(plant);
        copy.setFormatVersion(FORMAT_VERSION);
        SafeFiles.write(file, ModelXml.write(copy, file, FORMAT_VERSION));
    }

    /** A town of 1,000 kW by day and night, with a wind of 7 m/s at the hub. */
    public static Plant blank(String name) {
        Plant plant = ParkFactory.eINSTANCE.createPlant();
        plant.setName(name);
        plant.getDemandProfileKw().addAll(Collections.nCopies(24, 1000.0));
        for (int month = 0; month < 12; month++) {
            WindMonth wind = ParkFactory.eINSTANCE.createWindMonth();
            wind.setNightMs(7);
            wind.setNarrowness(0.04);
            wind.setPeakHour(14);
            plant.getWindMonths().add(wind);
        }
        Parks.setSettings(
                plant.getSettings(), Map.of("wind.factor", "1", "penalty.load", "1000", "penalty.people", "3500"));
        PlantDesign design = ParkFactory.eINSTANCE.createPlantDesign();
        design.setName("First guess");
        design.setWindKw(1500);
        design.setDieselKw(1200);
        plant.getDesigns().add(design);
        return plant;
    }

    /** What reading a table needs: the importers' options, and the plant's own. */
    public static Settings readingSettings(Catalog catalog, Map<String, String> given, Settings plant) {
        Map<String, String> all = new HashMap<>(Overrides.merge(catalog, Map.of(), given));
        all.putAll(plant.values());
        return new Settings(all);
    }

    /** Reads a table of demand into a plant: a year's series, or a profile of 24 or 288 hours. */
    public static void importDemand(Plant plant, Path file, Settings settings, Consumer<String> notes) {
        YearTable table = YearTable.read(file, true, settings, notes);
        Optional<List<Double>> profile = table.profile();
        plant.setDemand(profile.isPresent() ? null : table.year());
        profile.ifPresent(values -> {
            plant.getDemandProfileKw().clear();
            plant.getDemandProfileKw().addAll(values);
        });
    }

    public static void importWind(Plant plant, Path file, Settings settings, Consumer<String> notes) {
        plant.setWind(YearTable.read(file, false, settings, notes).year());
    }
}
