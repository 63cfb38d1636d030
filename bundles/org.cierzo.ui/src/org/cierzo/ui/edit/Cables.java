package org.cierzo.ui.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.Position;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.model.Cable;
import org.cierzo.model.Element;
import org.cierzo.model.HvLine;
import org.cierzo.model.MapElement;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.Point;
import org.cierzo.model.Substation;
import org.cierzo.model.Turbine;
import org.cierzo.model.Vertex;
import org.cierzo.network.electrical.Wiring;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Edits of cables. One cable leaves each turbine or substation, so a new one takes the place of the old. */
public final class Cables {
    /** A turbine, a substation or an HV line, and the place on it where a cable ends. */
    public record End(MapElement node, Position place) {}

    private Cables() {}

    /** The nearest within reach. A substation comes before the turbine that it stands on, and both before a line. */
    public static Optional<End> endNear(
            ParkDocument document, Position place, double reachM, Predicate<MapElement> wanted) {
        Park park = document.park();
        Stream<End> points = Stream.<MapElement>concat(
                        park.getSubstations().stream(),
                        park.getTurbines().stream().filter(turbine -> !turbine.isNeighbour()))
                .map(node -> new End(node, Snapshots.position((Point) node)));
        Stream<End> lines = document.snapshot().infrastructure().hvLines().stream()
                .filter(hv -> !hv.line().vertices().isEmpty()
                        && Plane.distanceM(place, hv.line().vertices()) <= reachM)
                .map(hv -> new End(
                        Parks.node(park, hv.line().id()).orElseThrow(), Plane.nearest(place, Wiring.outlet(hv))));
        return points.filter(end -> wanted.test(end.node()) && end.place().distanceM(place) <= reachM)
                .min(Comparator.comparingDouble(end -> end.place().distanceM(place)))
                .or(() -> lines.filter(end -> wanted.test(end.node())).findFirst());
    }

    /** Whether power may flow from one to the other. */
    public static boolean mayFeed(MapElement from, MapElement to) {
        return from instanceof Turbine
                ? to != from && !(to instanceof HvLine)
                : from instanceof Substation && to instanceof HvLine;
    }

    /** It may be drawn either way. Between turbines the first feeds the second, unless only the first has a cable or that would close a loop. */
    public static Cable draw(Park park, End first, List<Position> bends, End second) {
        Wiring wiring = Wiring.of(Snapshots.of(park));
        String firstId = first.node().getId();
        String secondId = second.node().getId();
        boolean reversed = !mayFeed(first.node(), second.node())
                || mayFeed(second.node(), first.node())
                        && (wiring.way(secondId).contains(firstId)
                                || wiring.leaving(firstId).isPresent()
                                        && wiring.leaving(secondId).isEmpty());
        List<Position> path = Stream.of(List.of(first.place()), bends, List.of(second.place()))
                .flatMap(List::stream)
                .collect(Collectors.toCollection(ArrayList::new));
        if (reversed) {
            Collections.reverse(path);
        }
        Cable cable = ParkFactory.eINSTANCE.createCable();
        cable.getVertices().addAll(Parks.vertices(path));
        park.getCables().add(cable);
        join(park, cable, reversed ? secondId : firstId, reversed ? firstId : secondId);
        return cable;
    }

    /** Moves the start of a cable, or else its end, to another node. */
    public static void reconnect(Park park, Cable cable, boolean start, End end) {
        Parks.place(vertex(cable, start), end.place());
        join(
                park,
                cable,
                start ? end.node().getId() : cable.getFromId(),
                start ? cable.getToId() : end.node().getId());
    }

    public static Vertex vertex(Cable cable, boolean start) {
        return cable.getVertices().get(start ? 0 : cable.getVertices().size() - 1);
    }

    /** Those of the elements' park that end at them, with so many of their ends at least. */
    static List<Cable> at(Collection<? extends Element> elements, int ends) {
        Set<String> ids =
                elements.stream().map(Element::getId).filter(Objects::nonNull).collect(Collectors.toSet());
        return elements.stream()
                .map(EcoreUtil::getRootContainer)
                .filter(Park.class::isInstance)
                .limit(1)
                .flatMap(park -> ((Park) park).getCables().stream())
                .filter(cable -> Stream.of(cable.getFromId(), cable.getToId())
                                .filter(ids::contains)
                                .count()
                        >= ends)
                .toList();
    }

    private static void join(Park park, Cable cable, String fromId, String toId) {
        List<Cable> replaced =
                Lists.filter(park.getCables(), other -> other != cable && fromId.equals(other.getFromId()));
        Lists.find(replaced, Cable::isLocked).ifPresent(locked -> {
            throw new InputException("This would replace the cable " + Parks.label(locked) + ", which is locked");
        });
        park.getCables().removeAll(replaced);
        cable.setFromId(fromId);
        cable.setToId(toId);
        if (Wiring.of(Snapshots.of(park)).way(toId).contains(fromId)) {
            throw new InputException("The cables would run in a loop");
        }
    }
}
