package org.cierzo.io.internal.wasp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cierzo.core.Settings;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.imports.Importer;
import org.cierzo.core.park.CurveData;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.ImportKeys;
import org.cierzo.io.internal.XmlElement;
import org.cierzo.io.internal.turbines.GeneratorXml;
import org.cierzo.io.internal.turbines.ModeTables;
import org.cierzo.io.internal.turbines.ReadTypes;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.SoundLevel;
import org.cierzo.model.SoundPower;
import org.cierzo.model.TurbineType;

/** Reads WAsP's turbine generator file. A second table for a density of the air belongs to a second operating mode. */
public record WtgImporter(Settings settings) implements Importer {
    /** The format has 999 for what is not known. */
    private static final double LOUDEST_DBA = 150;

    @Override
    public Park read(ImportSource source) {
        XmlElement root = XmlElement.read(source.file());
        List<ModeTables> modes = new ArrayList<>();
        List<Map<String, Object>> facts = new ArrayList<>();
        for (XmlElement table : GeneratorXml.tables(root)) {
            double densityKgM3 = GeneratorXml.densityKgM3(table);
            List<CurveData.Point> points = GeneratorXml.points(table, table.child("StartStopStrategy"));
            int index = 0;
            do {
                if (index == modes.size()) {
                    modes.add(mode(table));
                }
            } while (!modes.get(index++).add(densityKgM3, points));
            double greatestW = Text.scaled(new CurveData.Tabulated(points).ratedPowerKw(), 1000);
            int count = table.all("DataPoint").size();
            facts.add(new TreeMap<>(Map.of("air_density", densityKgM3, "points", count, "max_power_w", greatestW)));
        }
        TurbineType type = GeneratorXml.type(root, "Description", source);
        ModeTables.giveTo(type, modes);
        source.fact("rotor_diameter_m", type.getRotorDiameterM());
        source.fact("tables", facts);
        type.setHubHeightM(settings.optionalNumber(ImportKeys.HUB_HEIGHT)
                .orElseGet(() -> root.all("Height").stream()
                        .flatMapToDouble(height -> Text.parse(height.text()).stream())
                        .filter(heightM -> heightM > 0)
                        .findFirst()
                        .orElseThrow(
                                () -> root.error("it suggests no hub height; give one in metres with --hub-height"))));
        return ReadTypes.parkOf(type, source, root::error);
    }

    private static ModeTables mode(XmlElement table) {
        ModeTables mode = new ModeTables(
                GeneratorXml.text(table, "Comments").lines().findFirst().orElse(""));
        double loudestDba = Text.parse(table.attribute("MaximumNoiseLevel").replace(',', '.'))
                .orElse(0);
        if (loudestDba > 0 && loudestDba <= LOUDEST_DBA) {
            SoundLevel level = ParkFactory.eINSTANCE.createSoundLevel();
            level.setTotalDba(loudestDba);
            SoundPower sound = ParkFactory.eINSTANCE.createSoundPower();
            sound.getLevels().add(level);
            mode.setSoundPower(sound);
        }
        return mode;
    }
}
