package org.cierzo.core.registry;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Options that are declared together, and that a form shows under one heading.
 *
 * @param owner "park", "plant", or the extension point whose contributions all have them
 * @param name the heading
 * @param section the part of the workbench's forms that shows it
 * @param noun what a comparison says differs, as in "winds"
 */
public record OptionGroup(String owner, String id, String name, String section, String noun, List<Option> options) {

    /** Whether a key is that of one of its options, or of a member of one of its families. */
    public boolean has(String key) {
        return options.stream().anyMatch(option -> option.forKey(key).isPresent());
    }

    /** Its options, with each family replaced by the members that the settings name. */
    public List<Option> options(Map<String, String> given) {
        return options.stream()
                .flatMap(option -> option.isFamily() ? members(option, given) : Stream.of(option))
                .toList();
    }

    private Stream<Option> members(Option family, Map<String, String> given) {
        return given.keySet().stream()
                .filter(key -> options.stream().noneMatch(option -> option.id().equals(key)))
                .sorted()
                .flatMap(key -> family.forKey(key).stream());
    }
}
