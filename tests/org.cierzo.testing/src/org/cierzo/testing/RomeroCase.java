package org.cierzo.testing;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cierzo.core.park.CurveData;
import org.cierzo.core.park.Position;
import org.cierzo.model.DirectionRow;
import org.cierzo.model.FrequencyTable;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;

/** The site, wind and power curve of Romero (2023). The curve has no licence, so it is for tests alone. */
public final class RomeroCase {
    private static final String DATA = "spec/data/romero-";

    private RomeroCase() {}

    /** With turbines of its type at some places. */
    public static Park at(List<Position> layout) {
        List<Map<String, String>> bins = TestFiles.rows(TestFiles.shared(DATA + "wind-synthetic-binned.csv"));
        FrequencyTable table = ParkFactory.eINSTANCE.createFrequencyTable();
        bins.forEach(bin -> table.getSpeedsMs().add(number(bin, "speed_ms")));
        for (Map<String, String> sector : TestFiles.rows(TestFiles.shared(DATA + "wind-rose.csv"))) {
            DirectionRow row = ParkFactory.eINSTANCE.createDirectionRow();
            row.setDirectionDeg(number(sector, "from_deg_cw_from_north"));
            row.setFrequency(number(sector, "probability"));
            bins.forEach(bin -> row.getSpeedFrequencies().add(number(bin, "hours") / 8760));
            table.getRows().add(row);
        }
        Park park = TestParks.set(TestParks.at(layout), "site.turbulence=0.035 site.roughness=0.3");
        park.setWind(table);
        park.getTurbineTypes().get(0).setHubHeightM(60);
        return TestParks.curve(
                park,
                IntStream.rangeClosed(0, 2400)
                        .mapToObj(step -> new CurveData.Point(step / 200.0, powerKw(step / 200.0), 0.88)));
    }

    /** Section 5, up to the 12 m/s at which the study caps the wind. */
    private static double powerKw(double speedMs) {
        double t = speedMs <= 4.73 ? Math.max(0, speedMs - 4) : speedMs - 4.73;
        return speedMs <= 4.73
                ? 14.6302719 * t * t - 6.49450248 * t * t * t
                : 5.27 + 10.9774358 * t + 49.7511176 * t * t - 4.06407157 * t * t * t;
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
