package org.cierzo.core.registry;

/** A contribution threw, or gave an impossible answer. The message names it and its plug-in. */
public final class ContributionException extends RuntimeException {

    private static final long serialVersionUID = 1;

    ContributionException(String message, Throwable cause) {
        super(message.replaceAll("\\s*\\R\\s*", " "), cause);
    }
}
