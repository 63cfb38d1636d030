package org.cierzo.design.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.cost.CostItem;
import org.cierzo.core.edit.Numbering;
import org.cierzo.core.park.CableData;
import org.cierzo.core.park.ForbiddenZoneData;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.SiteData;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.park.TurbineTypeData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.search.Fleet;
import org.cierzo.core.snapshots.Designs;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.TurbineTypeChecks;
import org.cierzo.design.evaluation.DesignKeys;
import org.cierzo.design.evaluation.Pricing;
import org.cierzo.network.electrical.SubstationSiting;
import org.cierzo.network.roads.RoadRules;

/** What a search for value may build: the turbines that stay, the kinds of the others, and the caps. */
final class DesignSpace {
    private static final int MOST_KINDS = 200;
    private static final int USUAL_MOST_TURBINES = 100;

    /** A type on a tower. */
    record Kind(TurbineTypeData type, double hubM) {}

    /** Without the turbines that are replaced, and without the cables and tracks that are. */
    final ParkSnapshot bare;

    final List<TurbineData> replaced;

    /** Kind 1 comes first. */
    final List<Kind> kinds;

    /** Of the turbines that the search places. */
    final int least;

    final int most;
    final double mostInvestment;

    /** Whether nothing but the search's own habit sets {@link #most}. */
    final boolean mostIsAssumed;

    /** Those of the replaced turbines, and then new ones. */
    private final List<TurbineData> identities;

    private final List<String> order;

    /** Of the lines that can be used, the largest first. */
    private final double[] roomsKw;

    /** @throws InputException with the reason, if nothing can be built */
    DesignSpace(ParkSnapshot park, Catalog catalog, Pricing pricing) {
        Settings settings = catalog.parkSettings(park.settings());
        replaced = Lists.filter(park.turbines(), Designs::isReplaceable);
        order = Lists.map(park.turbines(), TurbineData::id);
        bare = bare(park);
        kinds = kinds(park, settings.number("design.height-step"), pricing);
        roomsKw = rooms(park, settings);
        mostInvestment = settings.optionalNumber(DesignKeys.MOST_INVESTMENT).orElse(Double.POSITIVE_INFINITY);
        int kept = bare.ownTurbines().size();
        least = Math.max(0, settings.whole(DesignKeys.LEAST_TURBINES) - kept);
        double leastKw = kinds.stream()
                .mapToDouble(kind -> kind.type().ratedPowerKw())
                .min()
                .orElseThrow();
        double roomKw = DoubleStream.of(roomsKw).sum() - Lists.sum(bare.ownTurbines(), TurbineData::ratedPowerKw);
        OptionalDouble limit = settings.optionalNumber(DesignKeys.MOST_TURBINES);
        double usual = Math.max(
                USUAL_MOST_TURBINES,
                2.0 * Math.max(least + kept, park.ownTurbines().size()));
        double wanted = limit.orElse(usual) - kept;
        double carried = Math.floor(roomKw / leastKw + 1e-9);
        most = (int) Math.min(wanted, carried);
        mostIsAssumed = wanted < carried && limit.isEmpty();
        if (most < Math.max(1, least)) {
            String needed = Text.count(Math.max(1, least), "turbine");
            if (wanted < Math.max(1, least)) {
                String beside = kept > 0 ? " beside the " + kept + " that stay" : "";
                throw new InputException(DesignKeys.MOST_TURBINES + " leaves no room for " + needed + beside);
            }
            throw new InputException("The HV lines have room for " + Text.rounded(Math.max(0, roomKw) / 1000, 4)
                    + " MW, which is less than " + needed + " of the smallest type");
        }
        identities = identities(park, Math.max(most, kinds.size()));
    }

    /** The park with these as its replaced turbines. They take the ids in turn, so the park keeps its order. */
    ParkSnapshot park(List<Fleet.Item> standing) {
        List<TurbineData> turbines = new ArrayList<>(bare.turbines());
        standing.forEach(
                item -> turbines.add(turbine(turbines.size() - bare.turbines().size(), item)));
        turbines.sort(Comparator.comparingInt(
                turbine -> order.contains(turbine.id()) ? order.indexOf(turbine.id()) : order.size()));
        return bare.withTurbines(turbines);
    }

    TurbineData turbine(int index, Fleet.Item item) {
        Kind kind = kinds.get(item.kind() - 1);
        return identities.get(index).as(kind.type(), kind.hubM(), item.place());
    }

    /** The turbines that stay, as if locked, and then one of each kind. Zones that bar a turbine's cable or track bar it too. */
    ParkSnapshot models(Position anywhere, boolean cabled) {
        List<TurbineData> turbines = new ArrayList<>(bare.turbines());
        turbines.replaceAll(t -> new TurbineData(
                t.id(), t.name(), t.position(), t.type(), t.hubHeightM(), true, t.neighbour(), t.curtailments()));
        IntStream.range(0, kinds.size())
                .forEach(index -> turbines.add(turbine(index, new Fleet.Item(anywhere, index + 1))));
        SiteData site = bare.site();
        boolean tracked = !RoadRules.mainRoads(bare).isEmpty();
        List<ForbiddenZoneData> zones = new ArrayList<>();
        for (ForbiddenZoneData zone : site.forbiddenZones()) {
            boolean bars = zone.barsTurbines() || cabled && zone.barsCables() || tracked && zone.barsRoads();
            zones.add(new ForbiddenZoneData(zone.area(), bars, zone.barsCables(), zone.barsRoads(), zone.setbackM()));
        }
        return bare.withTurbines(turbines)
                .withSite(new SiteData(site.parcels(), zones, site.costZones(), site.pictures(), site.terrain()));
    }

    /** The nearest of its type, or else the first. */
    int kindOf(TurbineData turbine) {
        Comparator<Integer> byHub =
                Comparator.comparingDouble(i -> Math.abs(kinds.get(i).hubM() - turbine.hubHeightM()));
        IntStream ofType = IntStream.range(0, kinds.size())
                .filter(i -> turbine.hasType(kinds.get(i).type()));
        return 1 + ofType.boxed().min(byHub).orElse(0);
    }

    /** Whether the lines can take these ratings, the largest first. */
    boolean fitsGrid(double[] ratingsKw) {
        double[] leftKw = roomsKw.clone();
        if (leftKw.length > 1) {
            Arrays.sort(ratingsKw);
        }
        for (int turbine = ratingsKw.length - 1; turbine >= 0; turbine--) {
            int line = 0;
            while (line < leftKw.length && leftKw[line] < ratingsKw[turbine] - 1e-6) {
                line++;
            }
            if (line == leftKw.length) {
                return false;
            }
            leftKw[line] -= ratingsKw[turbine];
        }
        return true;
    }

    private ParkSnapshot bare(ParkSnapshot park) {
        Set<String> gone = replaced.stream().map(TurbineData::id).collect(Collectors.toSet());
        InfrastructureData present = park.infrastructure();
        List<TurbineData> turbines = new ArrayList<>(park.turbines());
        turbines.removeIf(turbine -> gone.contains(turbine.id()));
        List<CableData> cables = new ArrayList<>(present.cables());
        cables.removeIf(cable -> !cable.locked() || gone.contains(cable.fromId()) || gone.contains(cable.toId()));
        List<InfrastructureData.Track> tracks = new ArrayList<>(present.tracks());
        tracks.removeIf(track -> !track.locked());
        InfrastructureData kept = present.withNetwork(present.substations(), cables);
        return park.withTurbines(turbines).withInfrastructure(kept.withTracks(tracks));
    }

    private List<Kind> kinds(ParkSnapshot park, double stepM, Pricing pricing) {
        List<Kind> found = new ArrayList<>();
        for (TurbineTypeData type : park.turbineTypes()) {
            List<TurbineData> users = Lists.filter(park.turbines(), turbine -> turbine.hasType(type));
            boolean neighboursOnly = !users.isEmpty() && users.stream().allMatch(TurbineData::neighbour);
            boolean offered = type.offer().candidate() && !neighboursOnly;
            if (offered && TurbineTypeChecks.flaw(type).isEmpty() && isPriced(type, pricing)) {
                heightsM(type, stepM).forEach(hubM -> found.add(new Kind(type, hubM)));
            }
        }
        if (found.isEmpty() || found.size() > MOST_KINDS) {
            throw new InputException(
                    found.isEmpty()
                            ? "A search for value needs a candidate turbine type with a curve and a price; give a type one, or set cost.turbine-per-kw"
                            : "The types and hub heights make more than " + MOST_KINDS
                                    + " kinds; raise design.height-step");
        }
        return found;
    }

    /** A type without a range keeps the heights that its turbines have now. */
    private DoubleStream heightsM(TurbineTypeData type, double stepM) {
        TurbineTypeData.Offer offer = type.offer();
        if (!(offer.lowestHubM() > 0 && offer.lowestHubM() <= offer.highestHubM() && offer.highestHubM() <= 1000)) {
            throw new InputException("The hubs of the type '" + type.name()
                    + "' must rise from the lowest to the highest, between 0 and 1,000 m");
        }
        double[] presentM = replaced.stream()
                .filter(turbine -> turbine.hasType(type))
                .mapToDouble(TurbineData::hubHeightM)
                .distinct()
                .sorted()
                .toArray();
        if (offer.lowestHubM() == offer.highestHubM() && presentM.length > 0) {
            return DoubleStream.of(presentM);
        }
        double topM = offer.highestHubM();
        DoubleStream below = DoubleStream.iterate(offer.lowestHubM(), hubM -> hubM < topM - 1e-6, hubM -> hubM + stepM);
        return DoubleStream.concat(below, DoubleStream.of(topM));
    }

    private boolean isPriced(TurbineTypeData type, Pricing pricing) {
        List<TurbineData> turbines = new ArrayList<>(bare.turbines());
        turbines.add(blank("", "").as(type, type.offer().lowestHubM(), new Position(0, 0)));
        return CostItem.pricesTurbines(
                pricing.items(bare.withTurbines(turbines), 0, Optional.empty(), Optional.empty()));
    }

    /** A substation serves one line, so substations that stay can use only as many. */
    private static double[] rooms(ParkSnapshot park, Settings settings) {
        int substations = park.infrastructure().substations().size();
        boolean limited = substations > 0 && SubstationSiting.of(settings) == SubstationSiting.FIXED;
        double[] roomsKw = park.infrastructure().hvLines().stream()
                .mapToDouble(hv -> -hv.capacityKw().orElse(Double.POSITIVE_INFINITY))
                .sorted()
                .map(kw -> -kw)
                .limit(limited ? substations : Long.MAX_VALUE)
                .toArray();
        return roomsKw.length == 0 ? new double[] {Double.POSITIVE_INFINITY} : roomsKw;
    }

    private List<TurbineData> identities(ParkSnapshot park, int count) {
        Set<String> taken = park.turbines().stream()
                .flatMap(turbine -> Stream.of(turbine.id(), turbine.name()))
                .collect(Collectors.toSet());
        Iterator<String> ids = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> "turbine-" + number)
                .filter(text -> !taken.contains(text))
                .iterator();
        Numbering names = new Numbering(Lists.map(park.ownTurbines(), TurbineData::name), taken, "T");
        return Stream.concat(replaced.stream(), Stream.generate(() -> blank(ids.next(), names.next())))
                .limit(count)
                .toList();
    }

    private static TurbineData blank(String id, String name) {
        return new TurbineData(id, name, new Position(0, 0), Optional.empty(), 0, false, false, List.of());
    }
}
