package org.cierzo.core.park;

import java.util.List;
import java.util.Optional;

/**
 * What another bundle keeps in a park.
 *
 * @param id of its contribution or, if that is not installed, its namespace
 * @param content absent if its bundle is not installed, or has failed
 * @noinstantiate
 */
public record ExtensionData(String id, Optional<Record> content, List<Flaw> flaws) {

    /**
     * Why the park cannot be scored.
     *
     * @noinstantiate
     */
    public record Flaw(String cause, List<String> subjectIds) {}
}
