package org.cierzo.ui.results.internal;

import java.util.function.Supplier;

/** Makes its value on first use, on whichever thread asks. */
final class Once<T> implements Supplier<T> {

    private final Supplier<T> source;
    private T value;

    Once(Supplier<T> source) {
        this.source = source;
    }

    @Override
    public synchronized T get() {
        if (value == null) {
            value = source.get();
        }
        return value;
    }
}
