package org.cierzo.energy.internal;

/**
 * A turbine as the solver needs it, wherever it stands.
 *
 * @param curve one instance for each turbine type
 */
public record Machine(TurbineCurve curve, double diameterM, double hubHeightM) {}
