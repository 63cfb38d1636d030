package org.cierzo.ui.edit;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.snapshots.Designs;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.study.compare.EvaluationBasis;
import org.cierzo.ui.document.ParkDocument;
import org.cierzo.ui.files.Dialogs;

/** Applies the result of a search to a park. */
public final class FoundLayout {

    private static final String QUESTION =
            "The park has changed since this search began, so the layout may break its rules or no longer be a gain.";

    private FoundLayout() {}

    /** Moves the turbines that are still there and still free or, after a search for value, replaces them with their works; in one undoable step. Asks first if the task has changed. */
    public static void apply(ParkDocument document, ParkSnapshot found, Objective objective) {
        document.endPreview();
        ParkSnapshot now = document.snapshot();
        boolean changed = !task(found, objective).equals(task(now, objective))
                || EvaluationBasis.differs(found, now, document.catalog());
        if (changed && Dialogs.ask("Apply Layout", QUESTION, "Apply", "Cancel") != 0) {
            return;
        }
        document.optimisation().dismiss();
        if (objective.isMoney()) {
            Dialogs.attempt("Apply Design", () -> document.edit("Apply Design", park -> Designs.apply(park, found)));
            return;
        }
        Map<String, Position> best = found.turbines().stream()
                .filter(TurbineData::isMovable)
                .collect(Collectors.toMap(TurbineData::id, TurbineData::position));
        document.edit(
                "Apply Layout",
                park -> park.getTurbines().stream()
                        .filter(turbine ->
                                best.containsKey(turbine.getId()) && !turbine.isLocked() && !turbine.isNeighbour())
                        .forEach(turbine -> Parks.place(turbine, best.get(turbine.getId()))));
    }

    /** All that a layout depends on, apart from its scoring, where the search began and how it went about it. */
    private static List<?> task(ParkSnapshot park, Objective objective) {
        Map<String, String> rules = new TreeMap<>(park.settings());
        List<String> prefixes = objective.isMoney()
                ? List.of("layout.", Keys.DESIGN_PREFIX, Keys.CABLE_PREFIX, Keys.ROAD_PREFIX)
                : List.of("layout.");
        rules.keySet().removeIf(key -> prefixes.stream().noneMatch(key::startsWith));
        return List.of(
                rules,
                park.site().parcels(),
                park.site().forbiddenZones(),
                objective.isMoney()
                        ? List.of(
                                park.turbineTypes(),
                                park.infrastructure().roads(),
                                park.infrastructure().hvLines())
                        : List.of(),
                park.turbines().stream()
                        .filter(turbine -> !objective.isMoney() || !Designs.isReplaceable(turbine))
                        .map(turbine -> turbine.isMovable() ? turbine.at(new Position(0, 0)) : turbine)
                        .toList());
    }
}
