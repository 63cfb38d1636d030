package org.cierzo.app.tasks;

import java.util.Optional;
import java.util.function.Supplier;
import org.cierzo.core.InputException;
import org.cierzo.core.registry.ContributionException;
import org.cierzo.core.text.Text;
import org.eclipse.core.runtime.OperationCanceledException;

/** How work has ended: with a value, with a failure, or with neither if it was cancelled. */
public record Outcome<T>(Optional<T> value, Optional<Throwable> failure) {
    public static <T> Outcome<T> none() {
        return new Outcome<>(Optional.empty(), Optional.empty());
    }

    /** Runs work that may be refused or cancelled. A fault of Cierzo's own is still thrown. */
    public static <T> Outcome<T> of(Supplier<T> work) {
        try {
            return new Outcome<>(Optional.of(work.get()), Optional.empty());
        } catch (InputException | ContributionException e) {
            return failed(e);
        } catch (OperationCanceledException e) {
            return none();
        }
    }

    static <T> Outcome<T> failed(Throwable failure) {
        return new Outcome<>(Optional.empty(), Optional.of(failure));
    }

    /** The failure, as a sentence for the user. */
    public Optional<String> cause() {
        return failure.map(thrown -> thrown instanceof InputException || thrown instanceof ContributionException
                ? Text.capitalised(thrown.getMessage())
                : "Internal error: " + thrown);
    }

    /** Throws what the work threw. */
    public T orElseThrow() {
        if (failure.orElse(null) instanceof Error error) {
            throw error;
        }
        return value.orElseThrow(
                () -> failure.map(RuntimeException.class::cast).orElseGet(OperationCanceledException::new));
    }
}
