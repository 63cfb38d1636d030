package org.cierzo.costs.internal;

import java.util.List;
import org.cierzo.core.Settings;
import org.cierzo.core.cost.CostBasis;
import org.cierzo.core.cost.CostItem;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.geometry.Region;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.park.SiteData;
import org.cierzo.core.park.TurbineData;

/** Foundations and erection. The surcharges for the soil and for a tall tower add up, as in the park-optimiser manual. */
public final class FoundationCosts implements AddedCosts {
    private record Zone(Box box, Region region, double factor) {}

    private record Soil(SiteData site, List<Zone> zones) {}

    private final double usualPrice;
    private final double tallFromM;
    private final double tallShare;
    private final double erection;

    /** A search prices one site a million times. */
    private volatile Soil soil = new Soil(null, List.of());

    public FoundationCosts(Settings settings) {
        usualPrice = settings.number("cost.foundation");
        tallFromM = settings.number("cost.tall-above");
        tallShare = settings.number("cost.tall-surcharge") / 100;
        erection = settings.number("cost.erection");
    }

    @Override
    public List<CostItem> items(CostBasis basis) {
        List<Zone> zones = zones(basis.park().site());
        double sum = 0;
        for (TurbineData turbine : basis.turbines()) {
            double factor = 1;
            for (Zone zone : zones) {
                factor *= zone.box().contains(turbine.position())
                                && zone.region().signedDistanceM(turbine.position()) <= 0
                        ? zone.factor()
                        : 1;
            }
            sum += turbine.type().orElseThrow().foundationPrice().orElse(usualPrice)
                    * (factor + (turbine.hubHeightM() > tallFromM ? tallShare : 0));
        }
        return List.of(
                new CostItem(CostItem.FOUNDATIONS, sum),
                new CostItem("Erection", erection * basis.turbines().size()));
    }

    private List<Zone> zones(SiteData site) {
        Soil known = soil;
        if (known.site() != site) {
            known = new Soil(
                    site,
                    site.costZones().stream()
                            .filter(zone -> zone.foundationFactor() != 1
                                    && Shapes.flaw(zone.area().shape()).isEmpty())
                            .map(zone -> new Zone(
                                    Box.of(zone.area().shape()).orElseThrow(),
                                    Region.of(zone.area().shape()),
                                    Math.max(0, zone.foundationFactor())))
                            .toList());
            soil = known;
        }
        return known.zones();
    }
}
