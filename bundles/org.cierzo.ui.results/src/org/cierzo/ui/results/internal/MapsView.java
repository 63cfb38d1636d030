package org.cierzo.ui.results.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.report.chart.ChartPicture;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.results.LayoutMap;
import org.cierzo.study.compare.OpenedRun;
import org.cierzo.study.compare.RunComparison;
import org.cierzo.ui.document.ParkDocument;
import org.cierzo.ui.document.PlantDocument;
import org.cierzo.ui.widgets.DocumentView;
import org.cierzo.ui.widgets.Images;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.PictureCanvas;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The best layouts of the chosen runs, side by side or one over the other; or that of the search that is going on. */
public final class MapsView extends DocumentView {

    private static final int MOST_MAPS = 10;

    @Override
    protected void build(Composite parent, ParkDocument document) {
        ParkRuns runs = ParkRuns.of(document);
        Composite page = Layouts.page(parent);
        Composite top = Layouts.wide(Layouts.grid(page, 3));
        Label message = Layouts.paragraph(top);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .hint(100, SWT.DEFAULT)
                .applyTo(message);
        Button alike = Layouts.button(
                top,
                "Score Alike",
                () -> runs.scoreAlike(!runs.comparison().orElseThrow().rescored()));
        Button overlay = new Button(top, SWT.CHECK);
        overlay.setText("Overlay");
        Stream.of(alike, overlay).forEach(GridDataFactory.swtDefaults()::applyTo);
        LinkedMaps maps = new LinkedMaps(page);
        Runnable refresh = () -> {
            Optional<RunComparison> comparison = runs.comparison();
            boolean several =
                    comparison.filter(shown -> shown.runs().size() > 1).isPresent();
            Layouts.setShown(overlay, several);
            alike.setText(comparison.filter(RunComparison::rescored).isPresent() ? "As They Ran" : "Score Alike");
            Layouts.setShown(alike, comparison.flatMap(RunComparison::caveat).isPresent());
            boolean overlaid = several && overlay.getSelection();
            Layouts.setText(message, message(runs, overlaid));
            message.setForeground(
                    !runs.troubles().isEmpty()
                                    || comparison
                                            .filter(shown -> !shown.isComparable())
                                            .isPresent()
                            ? Images.colour(Colours.RED)
                            : null);
            if (comparison.isPresent()) {
                show(maps, comparison.get().runs(), overlaid);
            } else {
                List<ParkSnapshot> live = runs
                        .live()
                        .map(progress -> document.optimisation()
                                .order()
                                .orElseThrow()
                                .start()
                                .withPositions(progress.bestLayout()))
                        .stream()
                        .toList();
                maps.show(
                        live.stream()
                                .map(park -> new LinkedMaps.Panel(
                                        "The best layout so far", 0, park.positions(), () -> LayoutMap.of(park)))
                                .toList(),
                        live);
            }
        };
        overlay.addListener(SWT.Selection, event -> refresh.run());
        runs.follow(page, refresh);
    }

    private static void show(LinkedMaps maps, List<OpenedRun> all, boolean overlaid) {
        List<OpenedRun> shown = all.subList(0, Math.min(MOST_MAPS, all.size()));
        List<ParkSnapshot> parks = shown.stream().map(OpenedRun::park).toList();
        List<Evaluation> peers = shown.stream().map(OpenedRun::best).toList();
        maps.show(
                overlaid
                        ? List.of(new LinkedMaps.Panel(
                                "What moved, from A: " + shown.get(0).name(),
                                0,
                                parks,
                                new Once<>(() -> LayoutMap.moves(parks))))
                        : IntStream.range(0, shown.size())
                                .mapToObj(i -> new LinkedMaps.Panel(
                                        Text.letter(i) + ": " + shown.get(i).name() + ", "
                                                + shown.get(i).describe(peers.get(i)),
                                        Colours.series(i),
                                        List.of(i, peers),
                                        () -> LayoutMap.of(peers.get(i), peers)))
                                .toList(),
                parks);
    }

    private static String message(ParkRuns runs, boolean overlaid) {
        List<String> lines = new ArrayList<>(runs.troubles().stream().limit(2).toList());
        runs.comparison().ifPresent(comparison -> {
            comparison.caveat().ifPresent(lines::add);
            if (comparison.runs().size() > MOST_MAPS) {
                lines.add("The first " + MOST_MAPS + " runs have a map.");
            }
            if (lines.isEmpty()) {
                lines.add(
                        overlaid
                                ? "A is white. Arrows lead to the turbines of the other runs, in their colours."
                                : LayoutMap.scale(comparison.runs().stream()
                                        .map(OpenedRun::best)
                                        .toList()));
            }
        });
        return lines.isEmpty()
                ? runs.live()
                        .map(any -> "Searching. Select a run to look at that instead.")
                        .orElse(runs.hint())
                : String.join(" ", lines);
    }

    /** A plant has no map, so its runs show their costs. */
    @Override
    protected void build(Composite parent, PlantDocument document) {
        PlantRuns runs = PlantRuns.of(document);
        Composite page = Layouts.page(parent);
        PictureCanvas canvas = new PictureCanvas(page);
        Layouts.filling(canvas.control());
        runs.follow(
                page,
                () -> runs.comparison()
                        .ifPresentOrElse(
                                sized -> canvas.show(sized, ChartPicture.of(sized::costs)),
                                () -> canvas.say(runs.hint())));
    }
}
