package org.cierzo.network.electrical;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.park.CatalogueData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.SiteData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.text.Text;
import org.cierzo.costs.FinanceKeys;
import org.cierzo.network.catalogue.Catalogue;
import org.cierzo.network.catalogue.Choice;
import org.cierzo.network.catalogue.DefaultCatalogue;
import org.cierzo.network.catalogue.Equipment;
import org.cierzo.network.catalogue.Level;
import org.cierzo.network.catalogue.Sizing;
import org.cierzo.network.routing.Ground;

/** A park's voltages, prices and catalogues. The equations are those of González (2013), as corrected. */
public final class Electrics {
    public static final double HOURS_PER_YEAR = 8760;

    private static final double ROOT_3 = Math.sqrt(3);

    private final Settings settings;
    private final double valuePerMwh;
    private final Map<Level, Catalogue> catalogues = new EnumMap<>(Level.class);

    /** @throws InputException if an item of a catalogue cannot be used */
    public Electrics(ParkSnapshot park, Catalog catalog) {
        settings = catalog.parkSettings(park.settings());
        double ratio =
                (100 + settings.number(FinanceKeys.PRICE_GROWTH)) / (100 + settings.number(FinanceKeys.DISCOUNT_RATE));
        valuePerMwh = settings.number(FinanceKeys.ENERGY_PRICE)
                * IntStream.rangeClosed(1, settings.whole(FinanceKeys.LIFE))
                        .mapToDouble(year -> Math.pow(ratio, year))
                        .sum();
        CatalogueData data = DefaultCatalogue.completing(park.infrastructure().catalogue());
        add(Level.MV, data.mv().stream().map(item -> equipment(item, Level.MV)));
        add(Level.HV, data.hv().stream().map(item -> equipment(item, Level.HV)));
        add(Level.SUBSTATION, data.transformers().stream().map(this::equipment));
    }

    public Catalogue catalogue(Level level) {
        return catalogues.get(level);
    }

    public Sizing sizing() {
        return Text.constant(Sizing.class, settings.text("electrical.sizing"));
    }

    /** Between phases. */
    public double voltageKv(Level level) {
        return settings.number(level == Level.HV ? "electrical.hv-voltage" : "electrical.mv-voltage");
    }

    public double powerFactor() {
        return settings.number("electrical.power-factor");
    }

    public double currentA(Level level, double loadKw) {
        return loadKw / (ROOT_3 * voltageKv(level) * powerFactor());
    }

    /** Between phases, along one metre. */
    public double dropV(Level level, Choice choice, double loadKw) {
        CatalogueData.Conductor conductor = choice.item().conductor().orElseThrow();
        double ohmPerKm = conductor.resistanceOhmPerKm() * powerFactor()
                + conductor.reactanceOhmPerKm() * Math.sqrt(1 - powerFactor() * powerFactor());
        return ROOT_3 * currentA(level, loadKw) * ohmPerKm / 1000 / choice.units();
    }

    /** From a substation to any turbine; infinite if there is no limit. */
    public double greatestDropV() {
        return settings.optionalNumber(NetworkKeys.GREATEST_DROP).orElse(Double.POSITIVE_INFINITY)
                * 10
                * voltageKv(Level.MV);
    }

    /** The present value of one MWh in each year of the life. */
    public double valuePerMwh() {
        return valuePerMwh;
    }

    /** The user's loss factor if there is one, or else the wind's; with neither, rated power all year. */
    public Loading loading(Optional<Loading> ofWind) {
        OptionalDouble given = settings.optionalNumber(NetworkKeys.LOSS_FACTOR);
        return ofWind.filter(any -> given.isEmpty()).orElse(Loading.even(given.orElse(1)));
    }

    /** The mean loss in one turbine and its transformer (Falces 2015). */
    public double turbineLossKw(double squareKw2) {
        return settings.number("electrical.turbine-loss")
                + settings.number("electrical.turbine-resistance") * lossPerOhm(Level.MV) * squareKw2;
    }

    public double trenchPricePerM() {
        return settings.number("cables.trench-price");
    }

    public double linkPrice() {
        return settings.number("cables.link-price");
    }

    public double bayPrice() {
        return settings.number("cables.bay-price");
    }

    public Ground trenchGround(SiteData site) {
        return new Ground(site, settings.number("cables.slope-price"), Double.POSITIVE_INFINITY);
    }

    /** That a thermal plant would burn for so much energy. */
    public double fuelT(double mwh) {
        return mwh * settings.number("electrical.fuel") / 1000;
    }

    public double carbonDioxideT(double mwh) {
        return fuelT(mwh) * settings.number("electrical.co2");
    }

    private double lossPerOhm(Level level) {
        return 3 * Math.pow(currentA(level, 1), 2) / 1000;
    }

    private void add(Level level, Stream<Equipment> items) {
        List<Equipment> rising = Lists.sorted(items.toList(), Comparator.comparingDouble(Equipment::capacityKw));
        catalogues.put(level, new Catalogue(rising, valuePerMwh() * HOURS_PER_YEAR / 1000));
    }

    private Equipment equipment(CatalogueData.Conductor item, Level level) {
        double ohmPerKm = item.resistanceOhmPerKm();
        require(item.name(), "ampacity", item.ampacityA(), ohmPerKm, item.reactanceOhmPerKm(), item.pricePerM());
        double capacityKw = item.ampacityA() / currentA(level, 1);
        double lossPerKw2 = ohmPerKm / 1000 * lossPerOhm(level);
        return new Equipment(item.name(), capacityKw, item.pricePerM(), lossPerKw2, 0, Optional.of(item));
    }

    private Equipment equipment(CatalogueData.Transformer item) {
        require(item.name(), "rating", item.ratingKva(), item.loadLossKw(), item.noLoadLossKw(), item.price());
        double capacityKw = item.ratingKva() * powerFactor();
        double lossPerKw2 = item.loadLossKw() / (capacityKw * capacityKw);
        return new Equipment(item.name(), capacityKw, item.price(), lossPerKw2, item.noLoadLossKw(), Optional.empty());
    }

    private static void require(String name, String sizeNoun, double size, double... others) {
        if (!(size >= 1) || DoubleStream.of(others).anyMatch(value -> !(value >= 0))) {
            throw new InputException("In the catalogue, the " + sizeNoun + " of '" + name
                    + "' must be at least 1, and none of its values below zero");
        }
    }
}
