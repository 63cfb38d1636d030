package org.cierzo.study.compare;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.park.CableData;
import org.cierzo.core.park.CatalogueData;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.park.InfrastructureData.Road;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.park.TurbineTypeData;
import org.cierzo.network.catalogue.DefaultCatalogue;

/** The turbine types, roads and electrical equipment of compared parks, each as the first park that has it gives it. */
record PriceList(String currency, List<TurbineTypeData> types, List<Road> roads, CatalogueData catalogue) {

    /** Parks in another currency than the first's add nothing. */
    static PriceList of(List<ParkSnapshot> parks) {
        ParkSnapshot first = parks.get(0);
        List<ParkSnapshot> sources = Lists.filter(parks, park -> park.currency().equals(first.currency()));
        return new PriceList(
                first.currency(),
                Lists.flatMap(sources, ParkSnapshot::turbineTypes),
                Lists.flatMap(sources, park -> park.infrastructure().roads()),
                first.infrastructure().catalogue());
    }

    boolean hasCurvesOf(ParkSnapshot park) {
        return agrees(park, PriceList::turbineModel);
    }

    boolean hasPricesOf(ParkSnapshot park) {
        return agrees(park, PriceList::prices)
                && park.infrastructure().roads().stream()
                        .allMatch(road -> listed(road).orElse(road).haulage() == road.haulage());
    }

    /** @throws InputException if the design has something that is not listed, and cannot keep its own price */
    ParkSnapshot imposedOn(ParkSnapshot park) {
        requireListed(park);
        InfrastructureData present = park.infrastructure();
        List<Road> priced = Lists.map(
                present.roads(),
                road -> new Road(road.line(), listed(road).orElse(road).haulage()));
        List<TurbineData> turbines = Lists.map(
                park.turbines(),
                turbine -> turbine.type()
                        .map(type -> turbine.as(imposedOn(type), turbine.hubHeightM(), turbine.position()))
                        .orElse(turbine));
        InfrastructureData built = new InfrastructureData(
                present.substations(), present.hvLines(), priced, present.tracks(), present.cables(), catalogue);
        return new ParkSnapshot(
                park.name(),
                currency,
                park.crs(),
                park.settings(),
                park.site(),
                park.wind(),
                Lists.map(park.turbineTypes(), this::imposedOn),
                turbines,
                built,
                park.dataFlaws(),
                park.extensions());
    }

    /** A conductor cannot keep its price in any currency: in the catalogue, other cables would take it too. */
    private void requireListed(ParkSnapshot park) {
        CatalogueData all = DefaultCatalogue.completing(catalogue);
        Set<String> turbines = park.turbines().stream().map(TurbineData::id).collect(Collectors.toSet());
        for (CableData cable : park.infrastructure().cables()) {
            List<CatalogueData.Conductor> offered = turbines.contains(cable.fromId()) ? all.mv() : all.hv();
            cable.conductor()
                    .filter(name ->
                            offered.stream().noneMatch(item -> item.name().equals(name)))
                    .ifPresent(name -> {
                        throw new InputException("that run's catalogue has no conductor '" + name + "'");
                    });
        }
        Stream.concat(
                        park.ownTurbines().stream()
                                .flatMap(turbine -> turbine.type().stream())
                                .filter(type ->
                                        hasOwnPrice(type) && listed(type).isEmpty())
                                .map(type -> "the turbine type '" + type.name() + "'"),
                        park.infrastructure().roads().stream()
                                .filter(road ->
                                        road.haulage() != 0 && listed(road).isEmpty())
                                .map(road ->
                                        "haulage to the road '" + road.line().name() + "'"))
                .findFirst()
                .filter(any -> !park.currency().equals(currency))
                .ifPresent(what -> {
                    throw new InputException(what + " has a price in " + park.currency() + ", and none in " + currency);
                });
    }

    private TurbineTypeData imposedOn(TurbineTypeData own) {
        TurbineTypeData listed = listed(own).orElse(own);
        return new TurbineTypeData(
                own.id(),
                own.name(),
                listed.rotorDiameterM(),
                listed.airDensityKgM3(),
                listed.price(),
                listed.towerPricePerM(),
                listed.curve(),
                listed.ratedPowerKw(),
                listed.foundationPrice(),
                own.offer(),
                own.hubHeightM(),
                listed.basis());
    }

    private boolean agrees(ParkSnapshot park, Function<TurbineTypeData, List<?>> part) {
        return park.turbineTypes().stream()
                .allMatch(type -> part.apply(listed(type).orElse(type)).equals(part.apply(type)));
    }

    /** By its name, or as the same machine renamed. Ids are mere numbers, so they only tell namesakes apart. */
    private Optional<TurbineTypeData> listed(TurbineTypeData type) {
        return Stream.<Predicate<TurbineTypeData>>of(
                        other -> other.name().equals(type.name()) && other.id().equals(type.id()),
                        other -> other.name().equals(type.name()),
                        other -> other.id().equals(type.id())
                                && turbineModel(other).equals(turbineModel(type)))
                .flatMap(match -> types.stream().filter(match))
                .findFirst();
    }

    private Optional<Road> listed(Road road) {
        return Stream.<Predicate<InfrastructureData.Line>>of(
                        line -> line.vertices().equals(road.line().vertices()),
                        line -> line.id().equals(road.line().id()))
                .flatMap(match -> roads.stream().filter(other -> match.test(other.line())))
                .findFirst();
    }

    private static List<?> turbineModel(TurbineTypeData type) {
        return List.of(type.rotorDiameterM(), type.airDensityKgM3(), type.curve(), type.ratedPowerKw());
    }

    private static List<?> prices(TurbineTypeData type) {
        return List.of(type.price(), type.towerPricePerM(), type.foundationPrice());
    }

    private static boolean hasOwnPrice(TurbineTypeData type) {
        return type.price().isPresent()
                || type.towerPricePerM() != 0
                || type.foundationPrice().isPresent();
    }
}
