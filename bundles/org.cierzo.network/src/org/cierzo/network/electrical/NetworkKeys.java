package org.cierzo.network.electrical;

/** The options of cables and tracks that more than one class reads. */
public final class NetworkKeys {
    public static final String CABLE_PREFIX = "cables.";
    public static final String CABLE_GA_PREFIX = "cables-ga.";
    public static final String ELECTRICAL_PREFIX = "electrical.";
    public static final String ROAD_PREFIX = "roads.";
    public static final String CABLE_OBJECTIVE = "cables.objective";
    public static final String CABLE_METHOD = "cables.method";
    public static final String CABLE_SITING = "cables.siting";
    public static final String CABLE_CAPACITY = "cables.capacity";
    public static final String CABLE_TOPOLOGY = "cables.topology";
    public static final String CABLE_FEEDERS = "cables.feeders";
    public static final String CABLE_CLEARANCE = "cables.clearance";
    public static final String GREATEST_DROP = "electrical.max-drop";
    public static final String LOSS_FACTOR = "electrical.loss-factor";
    public static final String STEEPEST_TRACK = "roads.max-gradient";

    private NetworkKeys() {}
}
