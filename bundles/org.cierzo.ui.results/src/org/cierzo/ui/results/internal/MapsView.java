package org.cierzo.ui.results.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cierzo.app.documents.Document;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.runs.CompareRuns;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.model.Park;
import org.cierzo.report.chart.ChartPicture;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.results.LayoutMap;
import org.cierzo.study.compare.OpenedRun;
import org.cierzo.study.compare.RunComparison;
import org.cierzo.ui.widgets.Images;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.PictureCanvas;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The best layouts of the chosen runs, side by side or one over the other; or that of the search that is going on. */
public final class MapsView extends RunsPart {
    private static final int MOST_MAPS = 10;

    @Override
    void build(Composite parent, Document<?> document, DocumentRuns runs) {

        Composite page = Layouts.page(parent);
        Composite top = Layouts.wide(Layouts.grid(page, 3));
        Label message = Layouts.wide(Layouts.paragraph(top), 100, SWT.DEFAULT);
        Button alike = Layouts.button(top, "Score Alike", () -> runs.scoreAlike(!runs.isAlike()));
        Button overlay = new Button(top, SWT.CHECK);
        overlay.setText("Overlay");
        Stream.of(alike, overlay).forEach(GridDataFactory.swtDefaults()::applyTo);
        Consumer<Boolean> content =
                document instanceof ParkDocument park ? layouts(page, park, runs) : costs(page, runs);
        Runnable refresh = () -> {
            CompareRuns.Result comparison = runs.comparison();
            boolean several =
                    comparison.layouts().stream().anyMatch(shown -> shown.runs().size() > 1);
            Layouts.setShown(overlay, several);
            alike.setText(runs.isAlike() ? "As They Ran" : "Score Alike");
            Layouts.setShown(alike, comparison.caveat().isPresent());
            boolean overlaid = several && overlay.getSelection();
            Layouts.setText(message, message(runs, overlaid));
            message.setForeground(
                    runs.troubles().isEmpty() && comparison.isComparable() ? null : Images.colour(Colours.RED));
            content.accept(overlaid);
        };
        overlay.addListener(SWT.Selection, event -> refresh.run());
        runs.follow(page, refresh);
    }

    /** Returns how to show them, overlaid or not. */
    private static Consumer<Boolean> layouts(Composite page, ParkDocument document, DocumentRuns runs) {
        LinkedMaps maps = new LinkedMaps(page);
        return overlaid -> {
            Optional<RunComparison> layouts = runs.comparison().layouts();
            if (layouts.isPresent()) {
                show(maps, layouts.get().runs(), overlaid);
            } else if (runs.live().isPresent()) {
                Park start = document.searches().request().orElseThrow().park();
                ParkSnapshot park =
                        Snapshots.of(start).withPositions(runs.live().get().bestLayout());
                var panel =
                        new LinkedMaps.Panel("The best layout so far", 0, park.positions(), () -> LayoutMap.of(park));
                maps.show(List.of(panel), List.of(park));
            } else {
                maps.show(List.of(), List.of());
            }
        };
    }

    /** A plant has no map, so its runs show their costs. */
    private static Consumer<Boolean> costs(Composite page, DocumentRuns runs) {
        PictureCanvas canvas = new PictureCanvas(page);
        Layouts.filling(canvas.control());
        return overlaid -> runs.comparison()
                .sizings()
                .ifPresentOrElse(sized -> canvas.show(sized, ChartPicture.of(sized::costs)), canvas::clear);
    }

    private static void show(LinkedMaps maps, List<OpenedRun> all, boolean overlaid) {
        List<OpenedRun> shown = all.subList(0, Math.min(MOST_MAPS, all.size()));
        List<ParkSnapshot> parks = Lists.map(shown, OpenedRun::park);
        List<Evaluation> peers = Lists.map(shown, OpenedRun::best);
        List<LinkedMaps.Panel> panels = new ArrayList<>();
        for (Evaluation best : overlaid ? List.<Evaluation>of() : peers) {
            int i = panels.size();
            String title = Text.letter(i) + ": " + shown.get(i).name() + ", "
                    + shown.get(i).describe(best);
            panels.add(
                    new LinkedMaps.Panel(title, Colours.series(i), List.of(i, peers), () -> LayoutMap.of(best, peers)));
        }
        if (overlaid) {
            String title = "What moved, from A: " + shown.get(0).name();
            panels.add(new LinkedMaps.Panel(title, 0, parks, new Once<>(() -> LayoutMap.moves(parks))));
        }
        maps.show(panels, parks);
    }

    private static String message(DocumentRuns runs, boolean overlaid) {
        List<String> lines = new ArrayList<>(runs.troubles().stream().limit(2).toList());
        runs.comparison().caveat().ifPresent(lines::add);
        runs.comparison().layouts().ifPresent(comparison -> {
            if (comparison.runs().size() > MOST_MAPS) {
                lines.add("The first " + MOST_MAPS + " runs have a map.");
            }
            if (lines.isEmpty()) {
                String legend = "A is white. Arrows lead to the turbines of the other runs, in their colours.";
                List<Evaluation> peers = Lists.map(comparison.runs(), OpenedRun::best);
                lines.add(overlaid ? legend : LayoutMap.scale(peers));
            }
        });
        String idle = runs.live().isPresent() ? "Searching. Select a run to look at that instead." : runs.hint();
        return lines.isEmpty() ? idle : String.join(" ", lines);
    }
}
