package org.cierzo.app.documents;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cierzo.app.parks.Evaluate;
import org.cierzo.app.tasks.LatestTask;
import org.cierzo.app.tasks.Outcome;
import org.cierzo.core.InputException;
import org.cierzo.core.Problem;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.PictureData;
import org.cierzo.core.validation.ParkValidator;
import org.cierzo.design.analysis.Analyses;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.kit.UserPlugins;
import org.cierzo.network.cables.NetworkReview;
import org.cierzo.report.map.Findings;
import org.cierzo.report.map.MapRaster;

/**
 * Keeps a park's problems, energy and pictures up to date in the background. Problems have a task of their own, so a
 * broken rule shows at once however long the energy takes.
 */
public final class LiveResults {
    /** An evaluation under the full model, or the reason why there is none. */
    private record Score(ParkSnapshot park, boolean preview, Outcome<Evaluation> outcome) {}

    private record Pictures(List<MapRaster> rasters, List<Problem> problems) {}

    private final ParkDocument document;
    private final LatestTask<Findings> checking;
    private final LatestTask<Score> scoring;
    private final LatestTask<Pictures> loading;

    private Findings findings = Findings.NONE;
    private Pictures pictures = new Pictures(List.of(), List.of());
    private List<PictureData> pictureData = List.of();
    private Score latest;

    /** Of the park without any preview, and of the state before that. */
    private Score settled;

    private Score earlier;

    LiveResults(ParkDocument document) {
        this.document = document;
        checking = new LatestTask<>("Checking the park", document.executor(), LatestTask.values(this::checked));
        scoring = new LatestTask<>("Evaluating the park", document.executor(), this::scored);
        loading = new LatestTask<>("Reading pictures", document.executor(), LatestTask.values(this::loaded));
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
        return Optional.ofNullable(latest).flatMap(score -> score.outcome().value());
    }

    /** Weighted by the wind, if the park has an evaluation. */
    public Optional<NetworkReview> network() {
        return evaluation().map(Evaluation::network).orElse(findings.network());
    }

    /** Why the park has no evaluation. */
    public Optional<String> failure() {
        return Optional.ofNullable(latest).flatMap(score -> score.outcome().cause());
    }

    /** What the gesture under way has changed, or else what the last edit has. */
    public Optional<Double> changeMwh() {
        Score base = document.isPreviewing() || latest != settled ? settled : earlier;
        return Optional.ofNullable(base)
                .flatMap(score -> score.outcome().value())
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
        evaluation()
                .filter(evaluation -> evaluation.park().equals(document.snapshot()))
                .ifPresent(evaluation -> all.addAll(evaluation.analyses().problems()));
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
        Stream.of(checking, scoring, loading).forEach(LatestTask::cancel);
    }

    private void update() {
        ParkSnapshot park = document.snapshot();
        checking.submit(task -> Findings.of(park, task.catalog()));
        if (!park.site().pictures().equals(pictureData)) {
            pictureData = park.site().pictures();
            loading.submit(task -> load(park.site().pictures()));
        }
        Optional<Score> known = Stream.of(latest, settled)
                .filter(score -> score != null && score.park().equals(park))
                .findFirst();
        boolean preview = document.isPreviewing();
        if (known.isPresent() || !preview) {
            scoring.cancel();
        }
        known.ifPresent(this::adopt);
        // The last step of a gesture stands until its analyses have run.
        if (known.isEmpty() || known.get().preview() && !preview) {
            Optional<Analyses> before = Optional.ofNullable(settled)
                    .filter(any -> preview)
                    .flatMap(score -> score.outcome().value())
                    .map(Evaluation::analyses);
            scoring.submit(task -> new Score(
                    park,
                    preview,
                    Outcome.of(() -> before.isPresent()
                            ? task.evaluator().preview(park, before.get(), task.monitor())
                            : new Evaluate().run(park, task))));
        }
    }

    /** Most steps of a drag change no finding, and a repaint would take time from the energy. */
    private void checked(Findings found) {
        boolean news = !found.equals(findings) || !document.isPreviewing();
        findings = found;
        if (news) {
            document.fire(Topic.RESULTS);
        }
    }

    /** A fault of Cierzo's own, or a plug-in that hangs, must not leave the last energy standing. */
    private void scored(Outcome<Score> outcome) {
        adopt(outcome.value()
                .orElseGet(() -> new Score(
                        document.snapshot(),
                        document.isPreviewing(),
                        new Outcome<>(Optional.empty(), outcome.failure()))));
        document.fire(Topic.RESULTS);
    }

    private void loaded(Pictures read) {
        pictures = read;
        document.fire(Topic.RESULTS);
    }

    private void adopt(Score score) {
        latest = score;
        if (!(score.preview() && document.isPreviewing()) && score != settled) {
            earlier = settled != null && settled.preview() && settled.park().equals(score.park()) ? earlier : settled;
            settled = score;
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
