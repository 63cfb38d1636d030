package org.cierzo.io.internal.wasp;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.imports.Importer;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.TextFiles;
import org.cierzo.io.internal.Roses;
import org.cierzo.io.internal.XmlElement;
import org.cierzo.model.Park;

/** Reads a generalised wind climate, as .lib text or .gwc XML, and takes its rose at one height over one roughness. */
public record AtlasImporter(Settings settings) implements Importer {
    /** WAsP writes the roughness of water as zero. */
    static final double WATER_M = 0.0002;

    private static final double USUAL_HEIGHT_M = 100;
    private static final double USUAL_ROUGHNESS_M = 0.03;
    private static final int MOST_CLASSES = 50;

    /** The frequency, A and k of each sector in turn, by roughness and then by height. */
    private record Atlas(double firstCentreDeg, TreeMap<Double, TreeMap<Double, double[]>> roses) {
        void put(double roughnessM, double heightM, double[] rose) {
            roses.computeIfAbsent(roughnessM == 0 ? WATER_M : roughnessM, any -> new TreeMap<>())
                    .put(heightM, rose);
        }
    }

    @Override
    public Park read(ImportSource source) {
        Atlas atlas = TextFiles.read(source.file(), note -> {}).matches("(?s)\\s*<(\\?xml|Rvea).*")
                ? xml(source)
                : text(source);
        Set<Double> heightsM = atlas.roses().firstEntry().getValue().keySet();
        if (atlas.roses().firstKey() < 0
                || heightsM.iterator().next() <= 0
                || atlas.roses().values().stream()
                        .anyMatch(byHeight -> !byHeight.keySet().equals(heightsM))) {
            throw new InputException(
                    source.file(), "each roughness needs the same heights, and both must be above zero");
        }
        source.fact("roughness_lengths_m", List.copyOf(atlas.roses().keySet()));
        source.fact("heights_m", List.copyOf(heightsM));
        double roughnessM = choose(source, "import.roughness", USUAL_ROUGHNESS_M, atlas.roses());
        double heightM = choose(
                source,
                "import.height",
                USUAL_HEIGHT_M,
                atlas.roses().firstEntry().getValue());
        TreeMap<Double, double[]> atHeight = new TreeMap<>();
        atlas.roses().forEach((classM, byHeight) -> atHeight.put(classM, between(byHeight, heightM)));
        Park park = Parks.empty();
        park.setWind(Roses.of(between(atHeight, roughnessM), atlas.firstCentreDeg(), source));
        Parks.setSettings(park, Map.of(Keys.WIND_HEIGHT, Text.plain(heightM), Keys.ROUGHNESS, Text.plain(roughnessM)));
        source.note("the rose is that of flat ground of roughness " + Text.plain(roughnessM) + " m, at "
                + Text.plain(heightM) + " m; import.roughness and import.height choose others");
        return park;
    }

    private double choose(ImportSource source, String key, double usual, TreeMap<Double, ?> known) {
        double value =
                settings.optionalNumber(key).orElse(Math.max(known.firstKey(), Math.min(usual, known.lastKey())));
        value = value == 0 ? WATER_M : value;
        if (value < known.firstKey() || value > known.lastKey()) {
            throw new InputException(
                    source.file(),
                    key + " must be from " + Text.plain(known.firstKey()) + " to " + Text.plain(known.lastKey())
                            + " m for this file");
        }
        return value;
    }

    /** Straight in the logarithm, as the wind's profile is. */
    private static double[] between(TreeMap<Double, double[]> known, double at) {
        Map.Entry<Double, double[]> low = known.floorEntry(at);
        Map.Entry<Double, double[]> high = known.ceilingEntry(at);
        double share = low.getKey().equals(high.getKey())
                ? 0
                : Math.log(at / low.getKey()) / Math.log(high.getKey() / low.getKey());
        return IntStream.range(0, low.getValue().length)
                .mapToDouble(i -> low.getValue()[i] + share * (high.getValue()[i] - low.getValue()[i]))
                .toArray();
    }

    private static Atlas text(ImportSource source) {
        NumberLines lines = new NumberLines(source.file());
        double[] counts = lines.next(3, "the counts of roughnesses, heights and sectors");
        int classes = lines.count(counts[0], MOST_CLASSES, "roughnesses");
        int heights = lines.count(counts[1], MOST_CLASSES, "heights");
        int sectors = lines.count(counts[2], 360, "sectors");
        // Some files list more roughnesses than they have roses for.
        double[] roughnessesM = lines.next(classes, Text.count(classes, "roughness length"));
        double[] heightsM = lines.next(heights, Text.count(heights, "height"));
        Atlas atlas = new Atlas(0, new TreeMap<>());
        for (int roughness = 0; roughness < classes; roughness++) {
            double[] frequencies = lines.wrapped(sectors, "the frequencies");
            for (int height = 0; height < heights; height++) {
                double[][] parts = {
                    frequencies, lines.wrapped(sectors, "Weibull A"), lines.wrapped(sectors, "Weibull k")
                };
                double[] values = new double[3 * sectors];
                Arrays.setAll(values, i -> parts[i % 3][i / 3]);
                atlas.put(roughnessesM[roughness], heightsM[height], values);
            }
        }
        if (lines.hasNext()) {
            throw lines.error("the file has more lines than its counts announce");
        }
        source.fact("header_roughnesses_heights_sectors", List.of(classes, heights, sectors));
        return atlas;
    }

    private static Atlas xml(ImportSource source) {
        XmlElement root = XmlElement.read(source.file());
        List<XmlElement> roses = root.all("WindAtlasWeibullWindRose");
        int sectors = roses.isEmpty() ? 0 : roses.get(0).all("WeibullWind").size();
        if (sectors == 0) {
            throw root.error("this is not a generalised wind climate of WAsP");
        }
        Atlas atlas = new Atlas(roses.get(0).all("WeibullWind").get(0).number("CentreAngleDegrees"), new TreeMap<>());
        for (XmlElement rose : roses) {
            if (rose.all("WeibullWind").size() != sectors) {
                throw rose.error("this rose has another number of sectors than the first");
            }
            List<Double> values = Lists.flatMap(
                    rose.all("WeibullWind"),
                    sector -> Lists.map(List.of("SectorFrequency", "WeibullA", "WeibullK"), sector::number));
            atlas.put(
                    rose.number("RoughnessLength"),
                    rose.number("ReferenceHeight"),
                    Lists.doubles(values, value -> value));
        }
        source.fact("weibull_entries", roses.size() * sectors);
        return atlas;
    }
}
