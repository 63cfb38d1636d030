package org.cierzo.app.operations;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.cierzo.core.Settings;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.model.Park;

/** An operation that needs only a park and declared options, so that each front can make its flags or its dialog from those. */
public interface ParkOperation<Q extends Record, R> extends Operation<Q, R> {
    ExtensionPoint<ParkOperation<?, ?>> POINT =
            new ExtensionPoint<>("org.cierzo.app", "operations", "operation", ParkOperation.class, Set.of());

    /**
     * What a front hands over.
     *
     * @param park a copy, which the request may keep
     * @param file where the park is saved, or would be
     * @param options the checked values of the operation's declared options
     */
    record Arguments(Park park, Path file, Settings options) {}

    Q request(Arguments given);

    /** Empty if the park stays as it is. */
    default Optional<Edit<Park>> edit(Q request, R result, Catalog catalog) {
        return Optional.empty();
    }
}
