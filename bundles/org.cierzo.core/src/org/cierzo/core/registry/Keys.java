package org.cierzo.core.registry;

/** The settings that the core reads or checks: the choices of plug-in, the site and the layout. Other bundles have their own. */
public final class Keys {

    public static final String WAKE_MODEL = "wake.model";
    public static final String OPTIMIZER = "search.optimizer";

    public static final String DECAY = "wake.decay";
    public static final String TURBULENCE = "site.turbulence";
    public static final String DENSITY = "site.density";
    public static final String TEMPERATURE = "site.temperature";
    public static final String ELEVATION = "site.elevation";
    public static final String ROUGHNESS = "site.roughness";
    public static final String SHEAR = "site.shear";
    public static final String SHEAR_EXPONENT = "site.shear-exponent";
    public static final String WIND_HEIGHT = "site.wind-height";
    public static final String WIND_FACTOR = "site.wind-factor";
    public static final String WIND_ORIGIN = "wind.origin";
    public static final String NORTH = "site.north";
    public static final String DIRECTIONS = "site.directions";
    public static final String MAX_SLOPE = "layout.max-slope";
    public static final String FORM = "layout.form";
    public static final String SPACING_ALONG = "layout.spacing-along";
    public static final String SPACING_BEARING = "layout.spacing-bearing";
    public static final String PITCH = "layout.pitch";
    public static final String SPACING = "layout.spacing";

    /** Keys that start so belong to the chosen wake model. */
    public static final String WAKE_PREFIX = "wake.";

    /** Any key that starts so is a loss, or an uncertainty, in per cent. */
    public static final String LOSS_PREFIX = "loss.";

    public static final String UNCERTAINTY_PREFIX = "uncertainty.";

    private Keys() {}
}
