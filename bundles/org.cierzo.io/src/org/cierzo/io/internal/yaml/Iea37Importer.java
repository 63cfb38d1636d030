package org.cierzo.io.internal.yaml;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.imports.Importer;
import org.cierzo.core.imports.Role;
import org.cierzo.core.park.Position;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.YamlNode;
import org.cierzo.model.Area;
import org.cierzo.model.ForbiddenZone;
import org.cierzo.model.Parcel;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.TurbineType;

/** Reads the layout, turbine, wind and boundary files of the IEA Wind Task 37 case studies. */
public final class Iea37Importer implements Importer {

    private static final double SPACING_DIAMETERS = 2;

    @Override
    public Park read(ImportSource source) {
        YamlNode root = YamlNode.read(source.file(), source::note);
        Park park = Parks.empty();
        Map<String, String> settings = new HashMap<>();
        if (root.find("boundaries").isPresent()) {
            addAreas(root.get("boundaries"), source.role().equals(Optional.of(Role.FORBIDDEN)), park);
        } else if (root.find("definitions", "position").isPresent()) {
            addCase(root.get("definitions"), source, park, settings);
        } else if (root.find("definitions", "wind_inflow").isPresent()) {
            park.setWind(Iea37Parts.wind(root, settings));
        } else if (root.find("definitions", "rotor").isPresent()) {
            park.getTurbineTypes().add(Iea37Parts.turbineType(root));
        } else {
            throw root.error("this is not the layout, turbine, wind or boundary file of an IEA Task 37 case study");
        }
        Parks.setSettings(park, settings);
        return park;
    }

    private static void addCase(YamlNode definitions, ImportSource source, Park park, Map<String, String> settings) {
        Iea37Parts.requireUnit(definitions.get("position"), "m");
        for (Position position : positions(definitions.get("position", "items"))) {
            park.getTurbines().add(Parks.place(ParkFactory.eINSTANCE.createTurbine(), position));
        }
        settings.put(Keys.WAKE_MODEL, "iea37");
        for (YamlNode reference : definitions.all("$ref")) {
            String target = reference.text().replaceFirst("#.*", "");
            if (target.matches("(?i).*\\.ya?ml")) {
                follow(reference, target, source, park, settings);
            } else if (!target.isEmpty() && !target.matches(".*iea37-?aepcalc\\.py")) {
                source.note("it refers to '" + target + "' as its wake model; the case study's own, iea37, is used");
            }
        }
    }

    /** A file that is referred to is not searched for more references, so there can be no cycle. */
    private static void follow(
            YamlNode reference, String target, ImportSource source, Park park, Map<String, String> settings) {
        YamlNode root = YamlNode.read(locate(reference, target), source::note);
        if (root.find("definitions", "wind_inflow").isPresent() && park.getWind() == null) {
            park.setWind(Iea37Parts.wind(root, settings));
        } else if (root.find("definitions", "rotor").isPresent()
                && park.getTurbineTypes().isEmpty()) {
            TurbineType type = Iea37Parts.turbineType(root);
            park.getTurbineTypes().add(type);
            park.getTurbines().forEach(turbine -> turbine.setType(type));
            settings.put(Keys.SPACING, Text.plain(SPACING_DIAMETERS * type.getRotorDiameterM()));
        } else if (root.find("boundaries").isPresent()) {
            addAreas(root.get("boundaries"), false, park);
        } else {
            throw reference.error("'" + target + "' is not the case's one turbine file, one wind file or boundary");
        }
    }

    private static Path locate(YamlNode reference, String target) {
        if (target.contains("://")) {
            throw reference.error("'" + target + "' is not fetched; put the file beside this one and refer to that");
        }
        try {
            Path file = reference.file().resolveSibling(target);
            if (!Files.isRegularFile(file)) {
                throw reference.error("it refers to " + file + ", and there is no such file");
            }
            return file;
        } catch (InvalidPathException e) {
            throw reference.error("'" + target + "' is not the name of a file");
        }
    }

    private static void addAreas(YamlNode boundaries, boolean forbidden, Park park) {
        boundaries.entries().forEach((name, vertices) -> {
            List<Position> ring = new ArrayList<>(positions(vertices));
            if (ring.size() > 1 && ring.get(0).equals(ring.get(ring.size() - 1))) {
                ring.remove(ring.size() - 1);
            }
            if (ring.size() < 3) {
                throw vertices.error("the boundary '" + name + "' has fewer than three vertices");
            }
            Area area = forbidden ? ParkFactory.eINSTANCE.createForbiddenZone() : ParkFactory.eINSTANCE.createParcel();
            area.setName(name);
            area.setShape(Parks.polygon(ring));
            if (area instanceof ForbiddenZone zone) {
                park.getSite().getForbiddenZones().add(zone);
            } else {
                park.getSite().getParcels().add((Parcel) area);
            }
        });
    }

    /** Case studies 1 and 2 give a list of x and a list of y; 3 and 4 give pairs. */
    private static List<Position> positions(YamlNode items) {
        List<Position> positions = new ArrayList<>();
        if (items.find("xc").isPresent()) {
            List<Double> x = items.get("xc").numbers();
            List<Double> y = items.get("yc").numbers();
            if (x.size() != y.size()) {
                throw items.error("there are " + x.size() + " values of xc, and " + y.size() + " of yc");
            }
            for (int i = 0; i < x.size(); i++) {
                positions.add(new Position(x.get(i), y.get(i)));
            }
            return positions;
        }
        for (YamlNode item : items.items()) {
            List<Double> pair = item.numbers();
            if (pair.size() != 2) {
                throw item.error("a position must be [x, y]");
            }
            positions.add(new Position(pair.get(0), pair.get(1)));
        }
        return positions;
    }
}
