package org.cierzo.core.registry;

/** The settings that Cierzo itself reads. All but the two choices of plug-in are declared in plugin.xml. */
public final class Keys {

    public static final String WAKE_MODEL = "wake.model";
    public static final String OPTIMIZER = "search.optimizer";

    public static final String ROTOR = "wake.rotor";
    public static final String SUPERPOSITION = "wake.superposition";
    public static final String MIRROR = "wake.mirror";
    public static final String ADDED_TURBULENCE = "wake.turbulence";
    public static final String MAX_THRUST = "wake.max-thrust";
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
    public static final String MODELS = "search.models";
    public static final String CABLE_PREFIX = "cables.";
    public static final String ELECTRICAL_PREFIX = "electrical.";
    public static final String CABLE_GA_PREFIX = "cables-ga.";
    public static final String FINANCE_PREFIX = "finance.";
    public static final String ROAD_PREFIX = "roads.";
    public static final String DESIGN_PREFIX = "design.";
    public static final String MODE = "design.mode";
    public static final String LEAST_TURBINES = "design.min-turbines";
    public static final String MOST_TURBINES = "design.max-turbines";
    public static final String MOST_INVESTMENT = "design.max-investment";
    public static final String STEEPEST_TRACK = "roads.max-gradient";
    public static final String COSTS_OFF = "finance.without";
    public static final String CABLE_OBJECTIVE = "cables.objective";
    public static final String CABLE_METHOD = "cables.method";
    public static final String CABLE_SITING = "cables.siting";
    public static final String GREATEST_DROP = "electrical.max-drop";
    public static final String LOSS_FACTOR = "electrical.loss-factor";
    public static final String ELECTRICAL_LOSS = "loss.electrical";
    public static final String LIFE = "finance.life";
    public static final String DISCOUNT_RATE = "finance.discount-rate";
    public static final String ENERGY_PRICE = "finance.price";
    public static final String PRICE_GROWTH = "finance.price-growth";
    public static final String CABLE_CAPACITY = "cables.capacity";
    public static final String CABLE_TOPOLOGY = "cables.topology";
    public static final String CABLE_FEEDERS = "cables.feeders";
    public static final String CABLE_CLEARANCE = "cables.clearance";
    public static final String SCORING = "search.scoring";
    public static final String PITCH = "layout.pitch";
    public static final String SPACING = "layout.spacing";
    public static final String IMPORT_DIAMETER = "import.diameter";
    public static final String IMPORT_HUB_HEIGHT = "import.hub-height";

    /** Keys that start so belong to the chosen wake model. */
    public static final String WAKE_PREFIX = "wake.";
    /** Keys that start so steer one import, and are not stored. */
    public static final String IMPORT_PREFIX = "import.";

    public static final String IMPORT_CRS = "import.crs";
    public static final String IMPORT_ONE_MAST = "import.one-mast";
    public static final String IMPORT_TYPE = "import.type";
    public static final String IMPORT_UPDATE = "import.update";

    /** Any key that starts so is a loss, or an uncertainty, in per cent. */
    public static final String LOSS_PREFIX = "loss.";

    public static final String UNCERTAINTY_PREFIX = "uncertainty.";

    public static final String UNCERTAINTY_WIND = "uncertainty.wind";
    public static final String UNCERTAINTY_VARIABILITY = "uncertainty.variability";
    public static final String UNCERTAINTY_WAKES = "uncertainty.wakes";
    public static final String UNCERTAINTY_YEARS = "uncertainty.years";

    private Keys() {}
}
