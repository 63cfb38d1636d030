package org.cierzo.network.roads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.Problem;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.concurrent.LongWork;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.network.electrical.NetworkKeys;

/** Lays the tracks of any layout on one site. Several threads may share it. */
public final class RoadDesign {
    private static final int ROUGH_HALVINGS = 2;
    private static final int FINE_HALVINGS = 10;

    public final TrackLand land;
    private final List<InfrastructureData.Track> locked;

    /** @throws InputException if the park has no main road, or nothing to reach */
    public RoadDesign(ParkSnapshot park, Catalog catalog) {
        this(
                park,
                catalog,
                Stream.concat(
                                park.site().parcels().stream().flatMap(parcel -> Box.of(parcel.shape()).stream()),
                                Box.around(park.ownTurbines().stream().map(TurbineData::position)).stream())
                        .reduce(Box::union)
                        .filter(box -> box.corners().stream().allMatch(Shapes::isOnEarth))
                        .orElseThrow(() ->
                                new InputException("Tracks need a turbine or a boundary, with coordinates in metres")));
    }

    /** For tracks to anywhere in a box. */
    public RoadDesign(ParkSnapshot park, Catalog catalog, Box site) {
        List<InfrastructureData.Road> roads = RoadRules.mainRoads(park);
        if (roads.isEmpty()) {
            throw new InputException("Tracks need a main road to start from; draw or import one");
        }

        locked = Lists.filter(park.infrastructure().tracks(), InfrastructureData.Track::locked);
        Stream<InfrastructureData.Line> lines = locked.stream().map(InfrastructureData.Track::line);
        List<TrackLand.Way> ways = new ArrayList<>();
        RoadReview.joined(roads, lines.filter(RoadRules::isSound).toList())
                .forEach((line, road) -> ways.add(new TrackLand.Way(line.vertices(), road)));
        LongWork.announce("Pricing the ground for tracks");
        land = new TrackLand(park, RoadRules.of(catalog.parkSettings(park.settings())), ways, site);
    }

    /** The track and the haulage of one turbine alone at a place. Infinite if no track can get there. */
    public double accessCost(Position place) {
        return IntStream.range(0, land.choices())
                .mapToObj(choice -> land.accessM(choice, place))
                .mapToDouble(parts -> land.moneyPerM() * (parts[0] + parts[1]))
                .min()
                .orElseThrow();
    }

    /**
     * The locked tracks, and new ones to each of the park's own turbines that can be reached.
     *
     * @param fine whether to spend several times as long on the last per cent
     */
    public InfrastructureData lay(ParkSnapshot park, boolean fine) {
        List<Position> turbines = Lists.map(park.ownTurbines(), TurbineData::position);
        LongWork.announce("Laying tracks");
        TrackTree best = IntStream.range(0, land.choices())
                .mapToObj(choice ->
                        new TrackTree(land, choice, turbines).straightened(fine ? FINE_HALVINGS : ROUGH_HALVINGS))
                .min(Comparator.comparingInt(TrackTree::unreached).thenComparingDouble(TrackTree::priceM))
                .orElseThrow();
        Set<String> taken = locked.stream().map(track -> track.line().id()).collect(Collectors.toSet());
        Iterator<String> ids = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> "track-" + number)
                .filter(id -> !taken.contains(id))
                .iterator();
        List<InfrastructureData.Track> tracks = new ArrayList<>(locked);
        for (List<Position> path : best.paths()) {
            String id = ids.next();
            tracks.add(new InfrastructureData.Track(new InfrastructureData.Line(id, id, path), false));
        }
        return park.infrastructure().withTracks(tracks);
    }

    /** Why a turbine that {@link #lay} has left out cannot be reached. */
    public Problem cause(TurbineData turbine) {
        String cause = land.isFree(turbine.position())
                ? "is cut off from the main roads by forbidden zones or by ground steeper than "
                        + NetworkKeys.STEEPEST_TRACK
                : "stands in a zone that bars roads";
        return Problem.of(Problem.Kind.BREACH, "Turbine '" + turbine.name() + "' " + cause, turbine.id())
                .at(turbine.position());
    }
}
