package org.cierzo.core.snapshots;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.CableData;
import org.cierzo.core.park.CatalogueData;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.park.Position;
import org.cierzo.core.text.Text;
import org.cierzo.model.Cable;
import org.cierzo.model.Conductor;
import org.cierzo.model.Line;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.Substation;
import org.cierzo.model.Track;
import org.cierzo.model.Transformer;
import org.eclipse.emf.common.util.ECollections;

/** Copies substations, lines and catalogues between the editable model and immutable records. */
public final class Infrastructure {
    private static final ParkFactory FACTORY = ParkFactory.eINSTANCE;

    private Infrastructure() {}

    static InfrastructureData of(Park park) {
        return new InfrastructureData(
                Lists.map(
                        park.getSubstations(),
                        s -> new InfrastructureData.Substation(
                                s.getId(), Parks.label(s), Snapshots.position(s), s.isLocked())),
                Lists.map(
                        park.getHvLines(),
                        l -> new InfrastructureData.HvLine(
                                line(l),
                                Snapshots.optional(l.getCapacityKw()),
                                Optional.ofNullable(l.getConnection()).map(Snapshots::position))),
                Lists.map(park.getRoads(), road -> new InfrastructureData.Road(line(road), road.getHaulage())),
                Lists.map(park.getTracks(), track -> new InfrastructureData.Track(line(track), track.isLocked())),
                Lists.map(park.getCables(), Infrastructure::of),
                new CatalogueData(
                        Lists.map(park.getMvConductors(), Infrastructure::of),
                        Lists.map(park.getHvConductors(), Infrastructure::of),
                        Lists.map(park.getTransformers(), Infrastructure::of)));
    }

    /** Replaces the substations and the cables. A substation that stays is the same object as before. */
    public static void setNetwork(Park park, InfrastructureData data) {
        ECollections.setEList(park.getSubstations(), Lists.map(data.substations(), each -> substation(park, each)));
        park.getCables().clear();
        data.cables().forEach(cable -> park.getCables().add(model(cable)));
    }

    /** A locked track that stays is the same object as before. */
    public static void setTracks(Park park, InfrastructureData data) {
        Map<String, Track> locked = new HashMap<>();
        park.getTracks().stream().filter(Track::isLocked).forEach(track -> locked.putIfAbsent(track.getId(), track));
        Stream<Track> tracks = data.tracks().stream()
                .map(each -> locked.getOrDefault(each.line().id(), model(each)));
        ECollections.setEList(park.getTracks(), tracks.toList());
    }

    public static Conductor model(CatalogueData.Conductor data) {
        Conductor conductor = FACTORY.createConductor();
        conductor.setName(data.name());
        conductor.setSectionMm2(data.sectionMm2());
        conductor.setAmpacityA(data.ampacityA());
        conductor.setResistanceOhmPerKm(data.resistanceOhmPerKm());
        conductor.setReactanceOhmPerKm(data.reactanceOhmPerKm());
        conductor.setPricePerM(data.pricePerM());
        return conductor;
    }

    public static Transformer model(CatalogueData.Transformer data) {
        Transformer transformer = FACTORY.createTransformer();
        transformer.setName(data.name());
        transformer.setRatingKva(data.ratingKva());
        transformer.setLoadLossKw(data.loadLossKw());
        transformer.setNoLoadLossKw(data.noLoadLossKw());
        transformer.setPrice(data.price());
        return transformer;
    }

    private static Track model(InfrastructureData.Track data) {
        Track track = FACTORY.createTrack();
        track.setId(data.line().id());
        track.setLocked(data.locked());
        track.getVertices().addAll(Parks.vertices(data.line().vertices()));
        return track;
    }

    private static Cable model(CableData data) {
        Cable cable = FACTORY.createCable();
        cable.setId(data.id());
        cable.setFromId(data.fromId());
        cable.setToId(data.toId());
        cable.setLocked(data.locked());
        cable.setConductor(data.conductor().orElse(null));
        cable.getVertices().addAll(Parks.vertices(data.path()));
        return cable;
    }

    private static Substation substation(Park park, InfrastructureData.Substation data) {
        Substation substation = Lists.find(
                        park.getSubstations(), known -> known.getId().equals(data.id()))
                .orElseGet(() -> {
                    Substation made = FACTORY.createSubstation();
                    made.setId(data.id());
                    made.setName(data.name());
                    return made;
                });
        return Parks.place(substation, data.position());
    }

    private static CableData of(Cable cable) {
        String from = Objects.toString(cable.getFromId(), "");
        String to = Objects.toString(cable.getToId(), "");
        List<Position> path = Snapshots.positions(cable.getVertices());
        return new CableData(
                cable.getId(), from, to, path, cable.isLocked(), Optional.ofNullable(cable.getConductor()));
    }

    private static CatalogueData.Conductor of(Conductor item) {
        return new CatalogueData.Conductor(
                Objects.requireNonNullElse(item.getName(), Text.plain(item.getSectionMm2()) + " mm²"),
                item.getSectionMm2(),
                item.getAmpacityA(),
                item.getResistanceOhmPerKm(),
                item.getReactanceOhmPerKm(),
                item.getPricePerM());
    }

    private static CatalogueData.Transformer of(Transformer item) {
        String name = Objects.requireNonNullElse(item.getName(), Text.rounded(item.getRatingKva() / 1000, 6) + " MVA");
        return new CatalogueData.Transformer(
                name, item.getRatingKva(), item.getLoadLossKw(), item.getNoLoadLossKw(), item.getPrice());
    }

    private static InfrastructureData.Line line(Line line) {
        return new InfrastructureData.Line(line.getId(), Parks.label(line), Snapshots.positions(line.getVertices()));
    }
}
