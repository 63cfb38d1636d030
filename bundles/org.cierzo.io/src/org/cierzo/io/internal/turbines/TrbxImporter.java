package org.cierzo.io.internal.turbines;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.core.Settings;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.imports.Importer;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.ImportKeys;
import org.cierzo.io.internal.XmlElement;
import org.cierzo.model.DesignClass;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.TurbineType;

/** Reads WindFarmer's turbine file. Version 1.05 names a mode in each table, and 1.09 has an element for each mode. */
public record TrbxImporter(Settings settings) implements Importer {
    private static final Map<String, String> CLASS_NUMERALS = Map.of("1", "I", "2", "II", "3", "III", "4", "IV");

    @Override
    public Park read(ImportSource source) {
        XmlElement root = XmlElement.read(source.file());
        List<XmlElement> tables = GeneratorXml.tables(root);
        TurbineType type = GeneratorXml.type(root, "Name", source);
        ModeTables.giveTo(
                type, root.all("TurbineMode").isEmpty() ? modesOfTables(root, source) : listedModes(root, source));
        type.setHubHeightM(settings.optionalNumber(ImportKeys.HUB_HEIGHT)
                .orElseGet(() -> GeneratorXml.positive(root, "SelectedHeight")
                        .orElseThrow(
                                () -> root.error("it selects no hub height; give one in metres with --hub-height"))));
        root.child("TurbineClassification").flatMap(TrbxImporter::designClass).ifPresent(type::setDesignClass);
        root.all("StartStopStrategy").stream().findFirst().ifPresent(strategy -> noteHysteresis(strategy, source));
        Park park = ReadTypes.parkOf(type, source, root::error);
        source.fact("performance_tables", tables.size());
        return park;
    }

    private static List<ModeTables> listedModes(XmlElement root, ImportSource source) {
        List<ModeTables> modes = new ArrayList<>();
        for (XmlElement element :
                firstThose(root.all("TurbineMode"), mode -> GeneratorXml.flag(mode, "IsNormalMode"))) {
            ModeTables mode = mode(
                    GeneratorXml.text(element, "Name"),
                    GeneratorXml.tables(element),
                    element.child("StartStopStrategy"),
                    source);
            element.child("TurbineNoise")
                    .flatMap(noise -> TrbxNoise.read(noise, source))
                    .ifPresent(mode::setSoundPower);
            modes.add(mode);
        }
        return modes;
    }

    /** Nothing but their order ties the sound powers to the modes. */
    private static List<ModeTables> modesOfTables(XmlElement root, ImportSource source) {
        List<List<XmlElement>> groups = List.copyOf(GeneratorXml.tables(root).stream()
                .collect(Collectors.groupingBy(TrbxImporter::modeName, LinkedHashMap::new, Collectors.toList()))
                .values());
        List<XmlElement> noises = root.all("TurbineNoise");
        boolean paired = noises.size() == groups.size();
        if (!paired && !noises.isEmpty()) {
            source.warn("it has " + Text.count(noises.size(), "sound power") + " for "
                    + Text.count(groups.size(), "operating mode")
                    + "; the first is taken for the normal mode, and no other is kept");
        }
        List<ModeTables> modes = new ArrayList<>();
        for (List<XmlElement> group :
                firstThose(groups, tables -> tables.stream().anyMatch(TrbxImporter::isDefault))) {
            ModeTables mode = mode(modeName(group.get(0)), group, Optional.empty(), source);
            if (paired || modes.isEmpty() && !noises.isEmpty()) {
                TrbxNoise.read(noises.get(paired ? groups.indexOf(group) : 0), source)
                        .ifPresent(mode::setSoundPower);
            }
            modes.add(mode);
        }
        return modes;
    }

    private static ModeTables mode(
            String name, List<XmlElement> tables, Optional<XmlElement> strategy, ImportSource source) {
        ModeTables mode = new ModeTables(name);
        Set<Double> repeatedKgM3 = new TreeSet<>();
        for (XmlElement table : firstThose(tables, TrbxImporter::isDefault)) {
            double densityKgM3 =
                    GeneratorXml.densityKgM3(table.child("AirDensity").isPresent() ? table : info(table));
            if (!mode.add(
                    densityKgM3,
                    GeneratorXml.points(
                            table, info(table).child("StartStopStrategy").or(() -> strategy)))) {
                repeatedKgM3.add(densityKgM3);
            }
        }
        if (!repeatedKgM3.isEmpty()) {
            source.warn("the mode '" + name + "' has several tables for "
                    + Text.plain(repeatedKgM3.iterator().next())
                    + " kg/m3, as for other turbulences; only the default one, or else the first, is kept");
        }
        return mode;
    }

    private static void noteHysteresis(XmlElement strategy, ImportSource source) {
        double stopMs = GeneratorXml.positive(strategy, "HighSpeedCutOut").orElse(0.0);
        GeneratorXml.positive(strategy, "HighSpeedCutIn")
                .filter(restartMs -> restartMs < stopMs)
                .ifPresent(restartMs -> source.note("the turbine runs up to " + Text.plain(stopMs)
                        + " m/s; that it restarts only at " + Text.plain(restartMs)
                        + " m/s after a storm is a loss that you may add, as loss.hysteresis"));
    }

    private static Optional<DesignClass> designClass(XmlElement element) {
        String speedClass = GeneratorXml.text(element, "TurbineClass").replaceFirst("^(NoClass|Class)", "");
        String category = GeneratorXml.text(element, "TurbineSubClass").replaceFirst("^(NoSubClass|SubClass)", "");
        if (speedClass.isEmpty()) {
            return Optional.empty();
        }
        DesignClass design = ParkFactory.eINSTANCE.createDesignClass();
        design.setName(CLASS_NUMERALS.getOrDefault(speedClass, speedClass) + category.replace("Plus", "+"));
        Optional.of(GeneratorXml.text(element, "TurbineCertification"))
                .filter(edition -> !edition.isEmpty() && !edition.equals("NoCertification"))
                .ifPresent(design::setEdition);
        GeneratorXml.positive(element, "ReferenceWindSpeed").ifPresent(design::setReferenceSpeedMs);
        GeneratorXml.positive(element, "MeanWindSpeed").ifPresent(design::setMeanSpeedMs);
        GeneratorXml.positive(element, "DesignTurbulence")
                .ifPresent(given -> design.setReferenceTurbulence(Text.scaled(given, given > 1 ? 0.01 : 1)));
        return Optional.of(design);
    }

    private static XmlElement info(XmlElement table) {
        return table.child("PowerCurveInfo").orElse(table);
    }

    private static String modeName(XmlElement table) {
        return GeneratorXml.text(info(table), "NoiseMode");
    }

    private static boolean isDefault(XmlElement table) {
        return GeneratorXml.flag(info(table), "IsDefault");
    }

    private static <T> List<T> firstThose(List<T> items, Predicate<T> preferred) {
        return Stream.concat(items.stream().filter(preferred), items.stream().filter(preferred.negate()))
                .toList();
    }
}
