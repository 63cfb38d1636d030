package org.cierzo.ui.widgets;

import java.util.Optional;
import java.util.function.Supplier;
import org.cierzo.core.InputException;
import org.cierzo.core.registry.ContributionException;
import org.eclipse.core.runtime.OperationCanceledException;

/** The outcome of background work that may be refused. Cancelled work has neither a value nor a cause. */
public record Attempt<T>(Optional<T> value, Optional<String> cause) {

    public static <T> Attempt<T> none() {
        return new Attempt<>(Optional.empty(), Optional.empty());
    }

    public static <T> Attempt<T> failed(String cause) {
        return new Attempt<>(Optional.empty(), Optional.of(cause));
    }

    public static <T> Attempt<T> of(Supplier<T> work) {
        try {
            return new Attempt<>(Optional.of(work.get()), Optional.empty());
        } catch (InputException | ContributionException e) {
            return failed(Wording.forWorkbench(e.getMessage()));
        } catch (OperationCanceledException e) {
            return none();
        }
    }
}
