package org.cierzo.network.electrical;

import java.util.Map;

/**
 * Loss factors: the mean of the squared power, over the square of the rated power.
 *
 * @param ofTurbine of a single turbine, on average
 * @param byNode of all that leaves a turbine or a substation, by its id
 */
public record Loading(double ofTurbine, Map<String, Double> byNode) {
    public static Loading even(double lossFactor) {
        return new Loading(lossFactor, Map.of());
    }

    public double of(String nodeId) {
        return byNode.getOrDefault(nodeId, ofTurbine);
    }
}
