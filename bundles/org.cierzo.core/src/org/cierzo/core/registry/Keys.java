package org.cierzo.core.registry;

/** The settings that Cierzo itself reads. All but the two choices of plug-in are declared in plugin.xml. */
public final class Keys {

    public static final String WAKE_MODEL = "wake.model";
    public static final String OPTIMIZER = "search.optimizer";

    public static final String ROTOR = "wake.rotor";
    public static final String SUPERPOSITION = "wake.superposition";
    public static final String MIRROR = "wake.mirror";
    public static final String TURBULENCE = "site.turbulence";
    public static final String DENSITY = "site.density";
    public static final String SPACING = "layout.spacing";
    public static final String IMPORT_DIAMETER = "import.diameter";
    public static final String IMPORT_HUB_HEIGHT = "import.hub-height";

    /** Keys that start so belong to the chosen wake model. */
    public static final String WAKE_PREFIX = "wake.";
    /** Keys that start so steer one import, and are not stored. */
    public static final String IMPORT_PREFIX = "import.";

    private Keys() {}
}
