package org.cierzo.design.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cierzo.core.Problem;
import org.cierzo.core.Settings;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.extensions.Extensions;
import org.cierzo.core.extensions.ParkExtension;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.design.analysis.Analysis;
import org.cierzo.design.constraints.Constraint;
import org.cierzo.design.tests.model.House;
import org.cierzo.design.tests.model.Village;
import org.cierzo.design.tests.model.VillageFactory;
import org.cierzo.design.tests.model.VillagePackage;
import org.cierzo.model.Park;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EClass;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** A third party's feature. A house is exposed to each turbine by the inverse square of its distance in km, and limits the sum. */
public final class Villages {
    private Villages() {}

    /** Adds a house to a park. */
    static House addHouse(Park park, double x, double y, double limit) {
        House house = Parks.place(VillageFactory.eINSTANCE.createHouse(), new Position(x, y));
        house.setLimit(limit);
        assertTrue(Extensions.add(park, house));
        Parks.assignIds(park);
        return house;
    }

    record Dwelling(Position place, double limit) {
        double exposureTo(Position turbine) {
            return Math.pow(place.distanceM(turbine) / 1000, -2);
        }
    }

    record Dwellings(List<Dwelling> all) {}

    /** Version 1 called the limit "most". */
    public static final class Reader implements ParkExtension<Village> {
        @Override
        public EClass type() {
            return VillagePackage.Literals.VILLAGE;
        }

        @Override
        public Record snapshot(Village model) {
            return new Dwellings(model.getHouses().stream()
                    .map(house -> new Dwelling(Snapshots.position(house), house.getLimit()))
                    .toList());
        }

        @Override
        public void migrate(Element xml, int fromVersion) {
            NodeList houses = xml.getElementsByTagName("houses");
            for (int i = 0; i < houses.getLength(); i++) {
                Element house = (Element) houses.item(i);
                house.setAttribute("limit", house.getAttribute("most"));
                house.removeAttribute("most");
            }
        }
    }

    record Exposed(double ofFirstHouse, int turbines) {}

    /** Warns of the first house's exposure, and stops the first turbine for a part of the year. */
    public record Exposure(Settings settings) implements Analysis<Exposed> {
        @Override
        public boolean appliesTo(ParkSnapshot park) {
            return park.extension(Dwellings.class).isPresent();
        }

        @Override
        public Exposed analyse(Input input, IProgressMonitor monitor) {
            Dwelling first =
                    input.park().extension(Dwellings.class).orElseThrow().all().get(0);
            return new Exposed(
                    input.park().positions().stream()
                            .mapToDouble(first::exposureTo)
                            .sum(),
                    input.aepMwh().length);
        }

        @Override
        public List<Problem> problems(Exposed result) {
            return result.ofFirstHouse() > 50
                    ? List.of(Problem.of(Problem.Kind.BREACH, "The village objects"))
                    : List.of();
        }

        @Override
        public List<Loss> losses(Exposed result) {
            List<Double> shares = new ArrayList<>(Collections.nCopies(result.turbines(), 0.0));
            shares.set(0, settings.number("village.stops") / 100);
            return List.of(new Loss("village", "Stops for the village", shares));
        }

        @Override
        public Map<String, Object> json(Exposed result) {
            return Map.of("exposure", result.ofFirstHouse());
        }
    }

    /** Keeps each house within its limit, and hubs below a height. */
    public record Quiet(Settings settings) implements Constraint {
        @Override
        public Optional<State> start(ParkSnapshot park) {
            return park.extension(Dwellings.class)
                    .map(found -> new Sums(found.all(), settings.number("village.highest-hub"), new ArrayList<>()));
        }
    }

    private record Sums(List<Dwelling> houses, double highestHubM, List<TurbineData> standing)
            implements Constraint.State {
        @Override
        public boolean allows(TurbineData turbine) {
            for (Dwelling house : houses) {
                double sum = house.exposureTo(turbine.position());
                for (TurbineData other : standing) {
                    sum += house.exposureTo(other.position());
                }
                if (sum > house.limit()) {
                    return false;
                }
            }
            return turbine.hubHeightM() <= highestHubM;
        }

        @Override
        public void add(TurbineData turbine) {
            standing.add(turbine);
        }

        @Override
        public void remove(TurbineData turbine) {
            assertTrue(standing.remove(turbine), "only a turbine that was added is removed");
        }

        @Override
        public Constraint.State copy() {
            return new Sums(houses, highestHubM, new ArrayList<>(standing));
        }
    }
}
