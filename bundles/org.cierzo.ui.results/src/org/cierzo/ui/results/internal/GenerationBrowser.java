package org.cierzo.ui.results.internal;

import java.util.List;
import java.util.Optional;
import org.cierzo.app.parks.Evaluate;
import org.cierzo.app.tasks.LatestTask;
import org.cierzo.app.tasks.Outcome;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.report.results.LayoutMap;
import org.cierzo.study.records.Generation;
import org.cierzo.study.run.History;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.UiThread;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** Steps through the kept generations of a run and their members. Each is scored in full when it is shown. */
final class GenerationBrowser {

    private final LinkedMaps maps;
    private final LatestTask<Scored> scoring;
    private ParkSnapshot park;
    private List<Generation> generations = List.of();
    private int generation;
    private int member;

    private record Scored(String title, ParkSnapshot layout, Outcome<Evaluation> evaluation) {}

    GenerationBrowser(Composite page) {
        Layouts.setText(
                Layouts.paragraph(page),
                "Up and Down step through the generations, Left and Right through their members. " + History.LIMITS);
        maps = new LinkedMaps(page);
        maps.onKey(this::step);
        scoring = UiThread.latestValue(page, "Scoring", this::scored);
    }

    void focus() {
        maps.focus();
    }

    /** Starts at the best of the last generation. */
    void show(ParkSnapshot next, List<Generation> kept) {
        park = next;
        generations = kept.stream().filter(each -> !each.members().isEmpty()).toList();
        generation = generations.size() - 1;
        member = 0;
        scoring.cancel();
        if (generations.isEmpty()) {
            String title = "This run has kept no generations, so here is its best layout";
            maps.show(List.of(new LinkedMaps.Panel(title, 0, park, () -> LayoutMap.of(next))), List.of(park));
        } else {
            score();
        }
    }

    private void step(Event key) {
        if (generations.isEmpty()) {
            return;
        }
        switch (key.keyCode) {
            case SWT.ARROW_UP -> generation++;
            case SWT.ARROW_DOWN -> generation--;
            case SWT.ARROW_RIGHT -> member++;
            case SWT.ARROW_LEFT -> member--;
            case SWT.HOME -> generation = 0;
            case SWT.END -> generation = generations.size();
            default -> {
                return;
            }
        }
        generation = Math.max(0, Math.min(generation, generations.size() - 1));
        member = Math.max(
                0, Math.min(member, generations.get(generation).members().size() - 1));
        score();
    }

    private void score() {
        Generation shown = generations.get(generation);
        ParkSnapshot layout = shown.members().get(member).in(park);
        String title = Text.format(
                "Generation %,d of %,d, member %d of %d",
                shown.index() + 1,
                generations.get(generations.size() - 1).index() + 1,
                member + 1,
                shown.members().size());
        scoring.submit(task -> new Scored(title, layout, Outcome.of(() -> new Evaluate().run(layout, task))));
    }

    private void scored(Scored scored) {
        Optional<Evaluation> evaluation = scored.evaluation().value();
        String energy = evaluation
                .map(known -> ": " + Text.fixed(known.netAepMwh() / 1000, 3) + " GWh a year")
                .orElse("");
        LayoutMap map =
                evaluation.map(known -> LayoutMap.of(known, List.of(known))).orElse(LayoutMap.of(scored.layout()));
        maps.show(List.of(new LinkedMaps.Panel(scored.title() + energy, 0, scored.layout(), () -> map)), List.of(park));
    }
}
