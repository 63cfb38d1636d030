package org.cierzo.core.imports;

/** What a file holds, for formats that do not say. */
public enum Role {
    TURBINES,
    /** The turbines of another farm. */
    NEIGHBOURS,
    TURBINE_TYPE,
    WIND,
    BOUNDARY,
    FORBIDDEN,
    SUBSTATIONS,
    HV_LINE,
    ROAD,
    ELEVATION,
    ROUGHNESS,
    PICTURE,
    CATALOGUE
}
