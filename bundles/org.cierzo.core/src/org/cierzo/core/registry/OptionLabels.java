package org.cierzo.core.registry;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Words a message for a form. Engines and plug-ins name an option as a user types it, by its id or its declared flag; this
 * puts its label there.
 */
public final class OptionLabels {
    /** Not within a quotation, or the name of a file. */
    private static final String APART = "(?<![\\w./\\\\'-])";

    private static final Pattern QUOTED_ASSIGNMENT = Pattern.compile("--set \"([^\"]+)\"");
    private static final Pattern MENTION = Pattern.compile(
            APART + "(?:--set )?(--[a-z-]+|[a-z-]+\\.[a-z\\d-]+)(?![.]?\\w)(=true\\b|=NAME\\b| NAME\\b|=)?");

    private OptionLabels() {}

    /** Turns "pick one with --set import.dates=day-first" into "pick one with “Dates” = day-first". */
    public static String inMessage(String message, Catalog catalog) {
        return MENTION.matcher(QUOTED_ASSIGNMENT.matcher(message).replaceAll("$1"))
                .replaceAll(mention -> {
                    String rest = "=".equals(mention.group(2)) ? " = " : "";
                    return Matcher.quoteReplacement(catalog.option(mention.group(1))
                            .map(option -> "“" + option.label() + "”" + rest)
                            .orElse(mention.group()));
                });
    }
}
