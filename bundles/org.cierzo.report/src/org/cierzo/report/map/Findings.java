package org.cierzo.report.map;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cierzo.core.InputException;
import org.cierzo.core.Problem;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.geometry.Spacing;
import org.cierzo.core.park.ForbiddenZoneData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.validation.LayoutRules;
import org.cierzo.core.validation.ParkValidator;
import org.cierzo.design.evaluation.Evaluator;
import org.cierzo.network.cables.NetworkReview;
import org.cierzo.network.roads.RoadReview;

/**
 * What has been worked out about a park, for its map. It may lag behind the park by an edit or two.
 *
 *
 * @param setbacks the rings around forbidden zones, by the zone's id
 * @param network sized without the wind, unless the caller knows better; absent if there are no cables
 */
public record Findings(
        List<Problem> problems,
        Spacing spacing,
        Map<String, List<List<Position>>> setbacks,
        Optional<NetworkReview> network) {
    public static final Findings NONE = new Findings(List.of(), new Spacing(0, 0, 0), Map.of(), Optional.empty());

    public static Findings of(ParkSnapshot park, Catalog catalog) {
        try {
            boolean cabled = !park.infrastructure().cables().isEmpty();
            NetworkReview review = cabled ? NetworkReview.of(park, catalog, Optional.empty()) : null;
            return of(park, catalog, Optional.ofNullable(review));
        } catch (InputException saidByTheEvaluation) {
            return of(park, catalog, Optional.empty());
        }
    }

    public static Findings of(ParkSnapshot park, Catalog catalog, Optional<NetworkReview> network) {
        Map<String, List<List<Position>>> setbacks = new HashMap<>();
        for (ForbiddenZoneData zone : park.site().forbiddenZones()) {
            if (zone.setbackM() > 0 && Shapes.flaw(zone.area().shape()).isEmpty()) {
                setbacks.put(zone.area().id(), Shapes.widened(zone.area().shape(), zone.setbackM()));
            }
        }
        List<Problem> problems = new ArrayList<>(new Evaluator(catalog, Workers.SINGLE).problems(park));
        network.stream()
                .flatMap(review -> review.problems().stream())
                .filter(problem -> problem.kind() != Problem.Kind.NOTE)
                .forEach(problems::add);
        if (!park.infrastructure().tracks().isEmpty()
                && problems.stream().noneMatch(problem -> problem.kind() == Problem.Kind.FAULT)) {
            problems.addAll(RoadReview.of(park, catalog).problems());
        }
        return new Findings(ParkValidator.sorted(problems), spacing(park, catalog), setbacks, network);
    }

    /** The elements that break a rule of the layout or have a flawed shape; not those that merely lack data. */
    Set<String> breakingIds() {
        return problems.stream()
                .filter(problem -> problem.kind() == Problem.Kind.BREACH
                        || problem.isError() && problem.place().isPresent())
                .flatMap(problem -> problem.subjectIds().stream())
                .collect(Collectors.toSet());
    }

    private static Spacing spacing(ParkSnapshot park, Catalog catalog) {
        try {
            return new LayoutRules(park, catalog.parkSettings(park.settings())).spacing();
        } catch (InputException amongTheProblems) {
            return NONE.spacing;
        }
    }
}
