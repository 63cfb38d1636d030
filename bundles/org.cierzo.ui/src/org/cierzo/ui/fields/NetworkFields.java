package org.cierzo.ui.fields;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.CatalogueData;
import org.cierzo.core.text.Text;
import org.cierzo.model.Cable;
import org.cierzo.model.HvLine;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.Vertex;
import org.cierzo.network.cables.NetworkReview;
import org.cierzo.network.catalogue.DefaultCatalogue;
import org.cierzo.network.electrical.BillOfMaterials;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The properties of cables and HV lines. */
final class NetworkFields {
    private static final String BY_LOAD = "(by load)";

    private NetworkFields() {}

    static List<Field<HvLine>> ofLine() {
        return List.of(
                Field.optionalNumber(
                        "Capacity",
                        "MW",
                        new Field.Range(0, 1e6, 3),
                        "unlimited",
                        line -> line.getCapacityKw() == null ? null : line.getCapacityKw() / 1000,
                        (line, mw) -> line.setCapacityKw(mw == null ? null : Text.scaled(mw, 1000))),
                connection("Join at x", Vertex::getX, Vertex::setX),
                connection("Join at y", Vertex::getY, Vertex::setY));
    }

    static List<Field<Cable>> ofCables(List<Cable> cables, ParkDocument document) {
        List<Field<Cable>> fields = new ArrayList<>(List.of(Field.shown("Cable", Parks::label)));
        CatalogueData catalogue =
                DefaultCatalogue.completing(document.snapshot().infrastructure().catalogue());
        Set<Boolean> links = cables.stream()
                .map(cable -> Parks.node(document.park(), cable.getToId()).orElse(null) instanceof HvLine)
                .collect(Collectors.toSet());
        if (links.size() == 1) {
            List<String> names = new ArrayList<>(List.of(BY_LOAD));
            (links.contains(true) ? catalogue.hv() : catalogue.mv()).forEach(conductor -> names.add(conductor.name()));
            Function<Cable, String> read = cable -> Objects.requireNonNullElse(cable.getConductor(), BY_LOAD);
            BiConsumer<Cable, String> write = (cable, name) -> cable.setConductor(name.equals(BY_LOAD) ? null : name);
            fields.add(Field.choice("Conductor", names, name -> name, read, write)
                    .withHelp("A search keeps your choice only if the cable is locked."));
        }
        Map<String, BillOfMaterials.Run> runs = new HashMap<>();
        Optional<BillOfMaterials> bill = document.results().network().flatMap(NetworkReview::bill);
        bill.ifPresent(
                all -> all.runs().forEach(run -> runs.put(run.branch().cable().id(), run)));
        Function<Function<BillOfMaterials.Run, String>, Function<Cable, String>> known = value ->
                cable -> Optional.ofNullable(runs.get(cable.getId())).map(value).orElse("");
        fields.add(Field.shown("Sized as", known.apply(run -> run.choice().name())));
        fields.add(Field.shown("Load", "%", known.apply(run -> Text.fixed(run.loadPercent(), 0))));
        fields.add(Field.shown("Loss", "MWh", known.apply(run -> Text.fixed(run.lossMwh(), 1))));
        fields.add(Field.shown(
                "Cost", document.snapshot().currency(), known.apply(run -> Text.fixed(run.investment(), 0))));
        return fields;
    }

    /** The first value that is typed starts from the line's first vertex. */
    private static Field<HvLine> connection(
            String label, Function<Vertex, Double> read, BiConsumer<Vertex, Double> write) {
        Function<HvLine, Double> shown = line -> line.getConnection() == null ? null : read.apply(line.getConnection());
        BiConsumer<HvLine, Double> entered = (line, value) -> {
            if (value == null) {
                line.setConnection(null);
                return;
            }
            if (line.getConnection() == null) {
                Optional<Vertex> first = line.getVertices().stream().findFirst();
                line.setConnection(first.map(EcoreUtil::copy).orElseGet(ParkFactory.eINSTANCE::createVertex));
            }
            write.accept(line.getConnection(), value);
        };
        return Field.optionalNumber(label, "m", Field.Range.COORDINATE, "anywhere", shown, entered)
                .withHelp("An imposed connection point: links end at the point of the line that is nearest to it.");
    }
}
