package org.cierzo.core.registry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.text.Choices;
import org.cierzo.core.text.Text;
import org.eclipse.core.runtime.IConfigurationElement;

/** Reads options from plugin.xml. A faulty declaration throws an {@link InputException}. */
final class Declarations {

    private Declarations() {}

    /** The element's own options, then the shared ones with the defaults that the element chooses for them. */
    static List<Option> options(IConfigurationElement element, Set<Effect> affects, List<Option> shared) {
        Map<String, Option> options = new LinkedHashMap<>();
        List<Option> declared = new ArrayList<>();
        Arrays.stream(element.getChildren("option"))
                .map(child -> option(child, affects))
                .forEach(declared::add);
        declared.addAll(shared);
        for (Option option : declared) {
            if (options.put(option.id(), option) != null) {
                throw new InputException("the option " + option.id() + " is declared twice");
            }
        }
        for (IConfigurationElement preset : element.getChildren("default")) {
            String id = required(preset, "option");
            if (options.computeIfPresent(id, (key, option) -> option.withDefault(required(preset, "value"))) == null) {
                throw new InputException("there is no option " + id + " to give a default to");
            }
        }
        return List.copyOf(options.values());
    }

    static String required(IConfigurationElement element, String attribute) {
        String value = optional(element, attribute);
        if (value.isBlank()) {
            throw new InputException("<" + element.getName() + "> lacks the attribute " + attribute);
        }
        return value;
    }

    static String optional(IConfigurationElement element, String attribute) {
        return Objects.toString(element.getAttribute(attribute), "").replaceAll("\\s+", " ");
    }

    static List<String> list(IConfigurationElement element, String attribute) {
        return Arrays.stream(optional(element, attribute).split("[, ]+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    static OptionalDouble number(IConfigurationElement element, String attribute) {
        String text = optional(element, attribute);
        OptionalDouble value = Text.parse(text);
        if (!text.isEmpty() && value.isEmpty()) {
            throw new InputException(attribute + " must be a number, not '" + text + "'");
        }
        return value;
    }

    /** @param inherited for an element that does not say */
    static Set<Effect> affects(IConfigurationElement element, Set<Effect> inherited) {
        List<String> words = list(element, "affects");
        List<String> named = Lists.filter(words, word -> !word.equals("nothing"));
        List<Effect> effects = Lists.map(named, word -> Choices.parse(Effect.class, "what it affects", word));
        return words.isEmpty() ? inherited : Set.copyOf(effects);
    }

    static OptionGroup group(IConfigurationElement element, Set<Effect> inherited) {
        String id = Objects.toString(
                element.getAttribute("id"), element.getContributor().getName());
        String name = Objects.toString(element.getAttribute("name"), id);
        String noun = optional(element, "noun");
        String owner = required(element, "of");
        List<Option> options = options(element, affects(element, inherited), List.of());
        String called = noun.isEmpty() ? "settings of “" + name + "”" : noun;
        return new OptionGroup(owner, id, name, optional(element, "section"), called, options);
    }

    private static Option option(IConfigurationElement element, Set<Effect> inherited) {
        Option option = new Option(
                required(element, "id"),
                required(element, "label"),
                type(optional(element, "type")),
                optional(element, "unit"),
                Optional.empty(),
                number(element, "min"),
                number(element, "max"),
                list(element, "choices"),
                optional(element, "help"),
                affects(element, inherited),
                Optional.ofNullable(element.getAttribute("flag")));
        String defaultValue = element.getAttribute("default");
        return defaultValue == null ? option : option.withDefault(defaultValue);
    }

    private static Option.Type type(String id) {
        try {
            return id.isEmpty() ? Option.Type.NUMBER : Text.constant(Option.Type.class, id);
        } catch (IllegalArgumentException e) {
            throw new InputException("an option cannot have the type '" + id + "'");
        }
    }
}
