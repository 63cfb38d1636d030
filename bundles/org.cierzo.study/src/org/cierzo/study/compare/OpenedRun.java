package org.cierzo.study.compare;

import java.util.List;
import java.util.Set;
import org.cierzo.core.InputException;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.design.evaluation.Evaluator;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.io.ParkFiles;
import org.cierzo.study.records.Generation;
import org.cierzo.study.records.HistoryPoint;
import org.cierzo.study.records.RunFolder;
import org.cierzo.study.records.RunRecord;
import org.eclipse.core.runtime.IProgressMonitor;

/** A run with its history, and its best layout scored afresh.
 *
 * @param givenKeys the settings that were not left to their defaults
 */
public record OpenedRun(
        RunFolder folder,
        RunFolder.Label label,
        RunRecord record,
        List<HistoryPoint> history,
        Set<String> givenKeys,
        Evaluation best) {

    /** @throws InputException if the record is damaged, or needs a plug-in that is missing */
    public static OpenedRun of(RunFolder folder, Evaluator evaluator, IProgressMonitor monitor) {
        if (folder.isOfPlant()) {
            throw new InputException(folder.path(), "the run of a plant cannot stand beside that of a park");
        }
        RunRecord record = folder.read();
        List<HistoryPoint> history = folder.history();
        ParkSnapshot best = Snapshots.of(ParkFiles.load(folder.bestPark()));
        Evaluation evaluation;
        try {
            evaluation = evaluator.evaluate(best, monitor);
        } catch (InputException e) {
            throw new InputException(folder.bestPark(), e.getMessage());
        }
        return new OpenedRun(
                folder, folder.label(), record, history, best.settings().keySet(), evaluation);
    }

    /** They are large, so they are read only when asked for. */
    public List<Generation> generations() {
        List<Generation> generations = folder.generations();

        if (!generations.stream()
                .allMatch(each -> each != null
                        && each.members() != null
                        && each.members().stream().allMatch(member -> member != null && member.fits(park())))) {
            throw new InputException(folder.path(), "the record is damaged: its generations are not those of its park");
        }
        return generations;
    }

    /** The value of a layout of this run, by its objective. */
    public String describe(Evaluation layout) {
        Objective objective = record.request().objective();
        return objective.scale(layout.park().currency()).text(objective.score(layout));
    }

    public boolean hasCounts() {
        return record.counts() != null && record.counts().size() > 1;
    }

    public String name() {
        return label.name();
    }

    public ParkSnapshot park() {
        return best.park();
    }

    OpenedRun scored(Evaluation other) {
        return new OpenedRun(folder, label, record, history, givenKeys, other);
    }

    OpenedRun named(String name) {
        return new OpenedRun(folder, new RunFolder.Label(name, label.note()), record, history, givenKeys, best);
    }
}
