package org.cierzo.io.internal.wasp;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.imports.Importer;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.TextFiles;
import org.cierzo.io.internal.wind.MastRecords;
import org.cierzo.model.Park;

/**
 * Reads WindFarmer's table of turbulence: a count of sectors, then a row for each speed with the intensity of each sector in per cent.
 * Further blocks follow under comments, among them the counts of records. A park has one intensity, so it gets their mean.
 */
public final class WtiImporter implements Importer {

    /** Without counts, the rare speeds above this would weigh as much as the common ones. */
    private static final double COMMON_MS = 15;

    @Override
    public Park read(ImportSource source) {
        Map<Double, double[]> intensities = new TreeMap<>();
        Map<Double, double[]> counts = new TreeMap<>();
        Map<Double, double[]> block = intensities;
        int sectors = 0;
        List<String> lines = TextFiles.read(source.file(), note -> {}).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            double[] numbers = Stream.of(line.replaceFirst("^#", "").strip().split("[\\s;]+"))
                    .mapToDouble(word -> Text.parse(word.replace(',', '.')).orElse(Double.NaN))
                    .toArray();
            boolean numeric = DoubleStream.of(numbers).allMatch(number -> number >= 0);
            if (line.startsWith("#") && line.chars().anyMatch(Character::isLetter)) {
                block = intensities.isEmpty() ? block : Text.lower(line).contains("count") ? counts : new HashMap<>();
            } else if (sectors == 0 && numeric && numbers.length == 1) {
                sectors = (int) numbers[0];
            } else if (numeric && numbers.length == sectors + 1 && (block == counts || !line.startsWith("#"))) {
                block.put(numbers[0], Arrays.copyOfRange(numbers, 1, numbers.length));
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                throw new InputException(
                        source.file(),
                        i + 1,
                        sectors == 0
                                ? "this line must hold the count of sectors"
                                : "this line must hold a speed and " + sectors + " numbers, none below zero");
            }
        }
        return park(intensities, counts, sectors, source);
    }

    private static Park park(
            Map<Double, double[]> intensities, Map<Double, double[]> counts, int sectors, ImportSource source) {
        double sum = 0;
        double weights = 0;
        for (Map.Entry<Double, double[]> row : intensities.entrySet()) {
            for (int sector = 0; sector < sectors && row.getKey() >= MastRecords.RUNNING_MS; sector++) {
                double weight = counts.containsKey(row.getKey())
                        ? counts.get(row.getKey())[sector]
                        : counts.isEmpty() && row.getKey() <= COMMON_MS ? 1 : 0;
                sum += weight * row.getValue()[sector];
                weights += row.getValue()[sector] > 0 ? weight : 0;
            }
        }
        String share = Text.rounded(sum / weights / 100, 4);
        if (!(sum / weights >= 1 && sum / weights <= 100)) {
            throw new InputException(source.file(), "it has no turbulence from 1 to 100 % at speeds of 4 m/s and more");
        }
        source.fact("sectors", sectors);
        source.fact("speed_bins", intensities.size());
        source.fact("turbulence", Double.valueOf(share));
        source.note(Keys.TURBULENCE + " is " + share + ", its mean "
                + (counts.isEmpty() ? "from 4 to 15 m/s" : "over the records from 4 m/s up")
                + ", for all speeds and directions");
        Park park = Parks.empty();
        Parks.setSettings(park, Map.of(Keys.TURBULENCE, share));
        return park;
    }
}
