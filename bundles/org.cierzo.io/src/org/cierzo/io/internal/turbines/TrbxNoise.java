package org.cierzo.io.internal.turbines;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.text.Text;
import org.cierzo.io.internal.XmlElement;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.SoundLevel;
import org.cierzo.model.SoundPower;

/** Reads WindFarmer's {@code <TurbineNoise>}: a level with its changes by speed, or in newer files a row for each speed. */
final class TrbxNoise {
    private static final List<String> BANDS =
            List.of("DB63", "DB125", "DB250", "DB500", "DB1K", "DB2K", "DB4K", "DB8K");
    private static final double LOUDEST_DBA = 150;

    private TrbxNoise() {}

    /** Empty if the file has only the zeros that stand for no data. */
    static Optional<SoundPower> read(XmlElement noise, ImportSource source) {
        List<SoundLevel> levels =
                noise.child("ReferenceNoiseLevel").isPresent() ? aboutReference(noise, source) : bySpeed(noise);
        if (levels.isEmpty()) {
            return Optional.empty();
        }
        if (levels.stream().anyMatch(level -> !(level.getTotalDba() > 0 && level.getTotalDba() <= LOUDEST_DBA))) {
            throw noise.error("a sound power must be above 0 and at most " + Text.plain(LOUDEST_DBA) + " dB(A)");
        }
        SoundPower sound = ParkFactory.eINSTANCE.createSoundPower();
        if (!GeneratorXml.flag(noise, "UseHubHeightForReference")) {
            GeneratorXml.positive(noise, "ReferenceHeight").ifPresent(sound::setWindHeightM);
        }
        if (GeneratorXml.flag(noise, "DoesTurbineProduceTonalNoise")) {
            GeneratorXml.positive(noise, "TonalPenalty").ifPresent(sound::setTonalPenaltyDb);
        }
        sound.getLevels().addAll(Lists.sorted(levels, Comparator.comparing(SoundLevel::getSpeedMs)));
        return Optional.of(sound);
    }

    private static List<SoundLevel> aboutReference(XmlElement noise, ImportSource source) {
        List<Double> octavesDba = noise.child("TurbineNoiseOctaveBands")
                .filter(any -> GeneratorXml.flag(noise, "IsNoiseSpecifiedInOctaveBands"))
                .map(TrbxNoise::octavesDba)
                .orElse(List.of());
        Optional<Double> totalDba = totalDba(noise, "ReferenceNoiseLevel", octavesDba);
        if (totalDba.isEmpty()) {
            return List.of();
        }
        List<XmlElement> changes = noise.all("TurbineNoiseWindSpeedVariation");
        if (changes.isEmpty() || GeneratorXml.flag(noise, "IsAbsoluteNoiseLevel")) {
            if (!changes.isEmpty()) {
                source.note("its sound power is marked as absolute, so " + Text.plain(totalDba.get())
                        + " dB(A) holds at every speed, and its table of changes with speed is not used");
            }
            return List.of(level(GeneratorXml.number(noise, "ReferenceWindSpeed"), totalDba.get(), octavesDba, 0));
        }
        return Lists.map(changes, change -> {
            double speedMs = GeneratorXml.number(change, "WindSpeed");
            return level(speedMs, totalDba.get(), octavesDba, GeneratorXml.number(change, "NoiseDifference"));
        });
    }

    private static List<SoundLevel> bySpeed(XmlElement noise) {
        List<SoundLevel> levels = new ArrayList<>();
        for (XmlElement row : noise.all("TurbineNoiseOctaveBands")) {
            List<Double> octavesDba = GeneratorXml.flag(row, "IsOctaveBands") ? octavesDba(row) : List.of();
            totalDba(row, "TotalSoundPowerLevel", octavesDba)
                    .ifPresent(totalDba ->
                            levels.add(level(GeneratorXml.number(row, "WindSpeed"), totalDba, octavesDba, 0)));
        }
        return levels;
    }

    private static List<Double> octavesDba(XmlElement bands) {
        List<Double> levelsDba = Lists.map(BANDS, band -> GeneratorXml.number(bands, band));
        return levelsDba.stream().anyMatch(level -> level > 0) ? levelsDba : List.of();
    }

    /** As stated, or else the sum of the bands. */
    private static Optional<Double> totalDba(XmlElement holder, String key, List<Double> octavesDba) {
        double energy = Lists.sum(octavesDba, level -> Math.pow(10, level / 10));
        return GeneratorXml.positive(holder, key)
                .or(() -> Optional.of(10 * Math.log10(energy)).filter(any -> energy > 0));
    }

    private static SoundLevel level(double speedMs, double totalDba, List<Double> octavesDba, double changeDb) {
        DoubleUnaryOperator changed = levelDba -> Math.round(1000 * (levelDba + changeDb)) / 1000.0;
        SoundLevel level = ParkFactory.eINSTANCE.createSoundLevel();
        level.setSpeedMs(speedMs);
        level.setTotalDba(changed.applyAsDouble(totalDba));
        octavesDba.forEach(bandDba -> level.getOctavesDba().add(changed.applyAsDouble(bandDba)));
        return level;
    }
}
