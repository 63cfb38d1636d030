package org.cierzo.core.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.Problem;
import org.cierzo.core.Problem.Kind;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.park.AreaData;
import org.cierzo.core.park.ExtensionData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.SiteData;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.park.TurbineTypeData;
import org.cierzo.core.park.WindData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.snapshots.Curtailments;
import org.cierzo.core.terrain.WindLevels;
import org.cierzo.core.text.Text;

/** Finds the problems of a park, however incomplete it is. */
public final class ParkValidator {

    private static final double HIGHEST_HUB_M = 1000;

    private ParkValidator() {}

    /** Every problem, gravest first. */
    public static List<Problem> problems(ParkSnapshot park, Catalog catalog) {
        List<Problem> problems = inputProblems(park, catalog);
        if (park.positions().stream().allMatch(Shapes::isOnEarth)) {
            try {
                problems.addAll(new LayoutRules(park, catalog.parkSettings(park.settings())).breaches(park.turbines()));
            } catch (InputException reportedWithTheSettings) {
                return sorted(problems);
            }
        }
        return sorted(problems);
    }

    /** The problems that moving turbines cannot mend. */
    public static List<Problem> inputProblems(ParkSnapshot park, Catalog catalog) {
        List<Problem> problems = new ArrayList<>();
        park.dataFlaws().forEach(flaw -> problems.add(Problem.of(Kind.FAULT, flaw)));
        checkTurbines(park, problems);
        park.turbineTypes().forEach(type -> checkType(park, type, problems));
        windProblems(park, catalog).stream()
                .filter(problem -> !problems.contains(problem))
                .forEach(problems::add);
        checkSite(park.site(), problems);
        park.extensions().forEach(extension -> checkExtension(extension, problems));
        return problems;
    }

    /** The problems of the wind, of its data and of the settings. */
    public static List<Problem> windProblems(ParkSnapshot park, Catalog catalog) {
        List<Problem> problems = new ArrayList<>();
        park.dataFlaws().forEach(flaw -> problems.add(Problem.of(Kind.FAULT, flaw)));
        problems.addAll(
                park.wind().map(WindChecks::problems).orElse(List.of(Problem.of(Kind.FAULT, "The park has no wind"))));
        if (park.wind().orElse(null) instanceof WindData.Profile && problems.isEmpty()) {
            problems.addAll(WindChecks.problems(WindLevels.atHubs(park).orElseThrow()));
        }
        List<Problem> ofSettings = SettingChecks.problems(park.settings(), catalog);
        problems.addAll(ofSettings);
        if (ofSettings.stream().noneMatch(Problem::isError)) {
            problems.addAll(SiteWindChecks.problems(park, catalog.parkSettings(park.settings())));
        }
        return problems;
    }

    /** Throws an {@link InputException} with the first of the problems, if there is any. */
    public static void refuse(Stream<Problem> problems) {
        List<Problem> found = problems.toList();
        if (!found.isEmpty()) {
            String more = found.size() == 1 ? "" : " (and " + Text.count(found.size() - 1L, "more problem") + ")";
            throw new InputException(found.get(0).cause() + more);
        }
    }

    public static List<Problem> sorted(List<Problem> problems) {
        return Lists.sorted(problems, Comparator.comparing(Problem::kind));
    }

    private static void checkTurbines(ParkSnapshot park, List<Problem> problems) {
        if (park.ownTurbines().isEmpty()) {
            problems.add(Problem.of(Kind.FAULT, "The park has no turbines of its own"));
        }
        List<TurbineData> typed = Lists.filter(park.turbines(), t -> t.type().isPresent());
        report(Kind.FAULT, park.turbines().stream().filter(t -> t.type().isEmpty()), "no turbine type", problems);
        Stream<TurbineData> astray = park.turbines().stream().filter(t -> !Shapes.isOnEarth(t.position()));
        report(Kind.FAULT, astray, "coordinates that are not on the map", problems);
        Stream<TurbineData> hubless = typed.stream()
                .filter(t -> t.type().get().curve().isPresent())
                .filter(t -> !(t.hubHeightM() > 0 && t.hubHeightM() <= HIGHEST_HUB_M));
        report(Kind.FAULT, hubless, "no hub height between 0 and " + Text.plain(HIGHEST_HUB_M) + " m", problems);
        Stream<TurbineData> invalid =
                park.turbines().stream().filter(t -> !t.curtailments().stream().allMatch(Curtailments::isValid));
        report(Kind.FAULT, invalid, "a curtailment whose directions or speeds are out of range", problems);
        Stream<TurbineData> low =
                typed.stream().filter(t -> t.hubHeightM() > 0 && t.hubHeightM() < t.rotorDiameterM() / 2);
        report(Kind.WARNING, low, "a hub so low that the blades reach the ground", problems);
    }

    private static void report(Kind kind, Stream<TurbineData> found, String whatTheyHave, List<Problem> problems) {
        List<TurbineData> turbines = found.toList();
        if (!turbines.isEmpty()) {
            String who = "Turbine '" + turbines.get(0).name() + "'"
                    + (turbines.size() == 1 ? " has " : " and " + Text.count(turbines.size() - 1L, "other") + " have ");
            List<String> ids = Lists.map(turbines, TurbineData::id);
            problems.add(new Problem(kind, who + whatTheyHave, ids, Optional.empty()));
        }
    }

    private static void checkType(ParkSnapshot park, TurbineTypeData type, List<Problem> problems) {
        String name = "The turbine type '" + type.name() + "'";
        Optional<String> flaw = TurbineTypeChecks.flaw(type);
        boolean used = park.turbines().stream().anyMatch(t -> t.hasType(type));
        if (used && flaw.isEmpty()) {
            TurbineTypeChecks.doubts(type).forEach(doubt -> problems.add(Problem.of(Kind.WARNING, doubt, type.id())));
        }
        if (flaw.isPresent()) {
            problems.add(
                    Problem.of(used ? Kind.FAULT : Kind.WARNING, name + " cannot be used: " + flaw.get(), type.id()));
        } else if (!TurbineTypeChecks.isPlausible(type.ratedPowerKw(), type.rotorDiameterM())) {
            String sizes = Text.plain(type.ratedPowerKw()) + " kW with a rotor of " + Text.plain(type.rotorDiameterM());
            problems.add(Problem.of(Kind.WARNING, name + " is rated " + sizes + " m; check the units", type.id()));
        }
    }

    private static void checkSite(SiteData site, List<Problem> problems) {
        site.parcels().forEach(parcel -> checkShape(Kind.BREACH, "The boundary", parcel, problems));
        site.costZones().forEach(zone -> checkShape(Kind.WARNING, "The cost zone", zone.area(), problems));
        site.forbiddenZones().forEach(zone -> {
            checkShape(Kind.BREACH, "The forbidden zone", zone.area(), problems);
            if (!(zone.setbackM() >= 0 && zone.setbackM() <= 1e6)) {
                String setback =
                        "The setback of the forbidden zone '" + zone.area().name() + "'";
                problems.add(Problem.of(
                        Kind.BREACH,
                        setback + " must be from 0 to 1,000 km",
                        zone.area().id()));
            }
        });
    }

    private static void checkExtension(ExtensionData extension, List<Problem> problems) {
        extension
                .flaws()
                .forEach(flaw -> problems.add(
                        Problem.of(Kind.FAULT, flaw.cause(), flaw.subjectIds().toArray(String[]::new))));
        if (extension.content().isEmpty() && extension.flaws().isEmpty()) {
            problems.add(Problem.of(
                    Kind.WARNING,
                    "No installed plug-in reads the park's extension " + extension.id()
                            + "; it is kept, but its rules are unchecked and its losses left out"));
        }
    }

    private static void checkShape(Kind kind, String noun, AreaData area, List<Problem> problems) {
        Shapes.flaw(area.shape()).ifPresent(flaw -> {
            String where = flaw.place().map(place -> " at " + Text.place(place)).orElse("");
            String cause = noun + " '" + area.name() + "' " + flaw.cause() + where;
            problems.add(new Problem(kind, cause, List.of(area.id()), flaw.place()));
        });
    }
}
