package org.cierzo.network.catalogue;

/** The three parts of an electrical system, each with its catalogue. */
public enum Level {
    MV("MV cables"),
    SUBSTATION("Substations"),
    HV("HV links");

    private final String title;

    Level(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
