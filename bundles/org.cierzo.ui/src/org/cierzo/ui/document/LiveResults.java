package org.cierzo.ui.document;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.Problem;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.PictureData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.ContributionException;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.ParkValidator;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.design.evaluation.Evaluator;
import org.cierzo.kit.UserPlugins;
import org.cierzo.network.cables.NetworkReview;
import org.cierzo.report.map.Findings;
import org.cierzo.report.map.MapRaster;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * Keeps a park's problems, energy and pictures up to date in the background. Problems have a job of their own, so a
 * broken rule shows at once however long the energy takes.
 */
public final class LiveResults {
    /** An evaluation under the full model, or the reason why there is none. */
    private record Score(
            ParkSnapshot park, boolean preview, Optional<Evaluation> evaluation, Optional<String> failure) {}

    private record Pictures(List<MapRaster> rasters, List<Problem> problems) {}

    private final ParkDocument document;
    private final LatestJob<Findings> checking = new LatestJob<>("Checking the park", this::checked);
    private final LatestJob<Score> scoring = new LatestJob<>("Evaluating the park", this::scored);
    private final LatestJob<Pictures> loading = new LatestJob<>("Reading pictures", this::loaded);
    private Findings findings = Findings.NONE;
    private Pictures pictures = new Pictures(List.of(), List.of());
    private List<PictureData> pictureData = List.of();
    private Score latest;

    /** Of the park without any preview, and of the state before that. */
    private Score settled;

    private Score earlier;

    LiveResults(ParkDocument document) {
        this.document = document;
        document.listen(topic -> {
            if (topic == Topic.MODEL || topic == Topic.PREVIEW) {
                update();
            }
        });
        update();
    }

    public Findings findings() {
        return findings;
    }

    public List<MapRaster> pictures() {
        return pictures.rasters();
    }

    /** The latest, which may be of a slightly older park; see {@link #isBusy}. */
    public Optional<Evaluation> evaluation() {
        return Optional.ofNullable(latest).flatMap(Score::evaluation);
    }

    /** Weighted by the wind, if the park has an evaluation. */
    public Optional<NetworkReview> network() {
        return evaluation().map(Evaluation::network).orElse(findings.network());
    }

    /** Why the park has no evaluation. */
    public Optional<String> failure() {
        return Optional.ofNullable(latest).flatMap(Score::failure);
    }

    /** What the gesture under way has changed, or else what the last edit has. */
    public Optional<Double> changeMwh() {
        Score base = document.isPreviewing() || latest != settled ? settled : earlier;
        return Optional.ofNullable(base)
                .flatMap(Score::evaluation)
                .flatMap(before -> evaluation().map(now -> now.netAepMwh() - before.netAepMwh()));
    }

    public boolean isBusy() {
        return checking.isBusy() || scoring.isBusy() || loading.isBusy();
    }

    /** Gravest first. */
    public List<Problem> problems() {
        Set<Problem> all = new LinkedHashSet<>(findings.problems());
        if (all.stream().noneMatch(problem -> problem.kind() == Problem.Kind.FAULT) && !scoring.isBusy()) {
            failure().ifPresent(cause -> all.add(Problem.of(Problem.Kind.FAULT, cause)));
        }
        evaluation().stream()
                .flatMap(evaluation -> evaluation.problems().stream())
                .filter(problem -> !problem.isError())
                .forEach(all::add);
        all.addAll(pictures.problems());
        Stream.concat(document.catalog().rejections().stream(), UserPlugins.troubles().stream())
                .forEach(line -> all.add(Problem.of(Problem.Kind.WARNING, line)));
        return ParkValidator.sorted(List.copyOf(all));
    }

    /** Computes everything anew, and reads the pictures again. */
    public void refresh() {
        latest = null;
        settled = null;
        pictureData = List.of();
        update();
    }

    void close() {
        Stream.of(checking, scoring, loading).forEach(LatestJob::cancel);
    }

    private void update() {
        ParkSnapshot park = document.snapshot();
        Catalog catalog = document.catalog();
        checking.submit(monitor -> Findings.of(park, catalog));
        if (!park.site().pictures().equals(pictureData)) {
            pictureData = park.site().pictures();
            loading.submit(monitor -> load(park.site().pictures()));
        }
        Optional<Score> known = Stream.of(latest, settled)
                .filter(score -> score != null && score.park().equals(park))
                .findFirst();
        boolean preview = document.isPreviewing();
        if (known.isPresent() || !preview) {
            scoring.cancel();
        }
        known.ifPresentOrElse(
                this::adopt,
                () -> scoring.submit(
                        monitor -> score(park, preview, catalog, monitor),
                        cause -> new Score(park, preview, Optional.empty(), Optional.of(cause))));
    }

    /** Most steps of a drag change no finding, and a repaint would take time from the energy. */
    private void checked(Findings found) {
        boolean news = !found.equals(findings) || !document.isPreviewing();
        findings = found;
        if (news) {
            document.fire(Topic.RESULTS);
        }
    }

    private void scored(Score score) {
        adopt(score);
        document.fire(Topic.RESULTS);
    }

    private void loaded(Pictures read) {
        pictures = read;
        document.fire(Topic.RESULTS);
    }

    private void adopt(Score score) {
        latest = score;
        if (!(score.preview() && document.isPreviewing()) && score != settled) {
            earlier = settled;
            settled = score;
        }
    }

    private static Score score(ParkSnapshot park, boolean preview, Catalog catalog, IProgressMonitor monitor) {
        try {
            return new Score(
                    park,
                    preview,
                    Optional.of(new Evaluator(catalog, Workers.allCores()).evaluate(park, monitor)),
                    Optional.empty());
        } catch (InputException | ContributionException e) {
            return new Score(park, preview, Optional.empty(), Optional.of(Text.capitalised(e.getMessage())));
        }
    }

    private static Pictures load(List<PictureData> data) {
        Pictures read = new Pictures(new ArrayList<>(), new ArrayList<>());
        for (PictureData picture : data) {
            try {
                read.rasters().add(MapRaster.of(picture));
            } catch (InputException e) {
                read.problems()
                        .add(Problem.of(
                                Problem.Kind.WARNING,
                                "The picture '" + picture.name() + "' is not shown. " + e.getMessage(),
                                picture.id()));
            }
        }
        return read;
    }
}
