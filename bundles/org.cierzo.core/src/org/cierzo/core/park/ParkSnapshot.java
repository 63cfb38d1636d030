package org.cierzo.core.park;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cierzo.core.collect.Lists;

/**
 * A park at one moment.
 *
 * @param crs the system of its coordinates, as EPSG:N
 * @param settings option values as the park stores them, unchecked
 * @param turbineTypes the park's types, used or not
 * @param turbines in the park's order, neighbours included
 * @param dataFlaws why grids or series of the park are left out here
 * @noinstantiate
 */
public record ParkSnapshot(
        String name,
        String currency,
        Optional<String> crs,
        Map<String, String> settings,
        SiteData site,
        Optional<WindData> wind,
        List<TurbineTypeData> turbineTypes,
        List<TurbineData> turbines,
        InfrastructureData infrastructure,
        List<String> dataFlaws,
        List<ExtensionData> extensions) {

    public ParkSnapshot {
        settings = Map.copyOf(settings);
        turbineTypes = List.copyOf(turbineTypes);
        turbines = List.copyOf(turbines);
        dataFlaws = List.copyOf(dataFlaws);
        extensions = List.copyOf(extensions);
    }

    /** The record that another bundle makes of what it keeps in this park; absent if it keeps nothing. */
    public <S extends Record> Optional<S> extension(Class<S> type) {
        return extensions.stream()
                .flatMap(extension -> extension.content().stream())
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    public List<Position> positions() {
        return Lists.map(turbines, TurbineData::position);
    }

    /** The turbines that are not a neighbour's. */
    public List<TurbineData> ownTurbines() {
        List<TurbineData> own = new ArrayList<>(turbines);
        own.removeIf(TurbineData::neighbour);
        return Collections.unmodifiableList(own);
    }

    /** The types that at least one turbine has. */
    public List<TurbineTypeData> typesInUse() {
        return Lists.filter(turbineTypes, type -> turbines.stream().anyMatch(turbine -> turbine.hasType(type)));
    }

    public ParkSnapshot withSettings(Map<String, String> others) {
        return new ParkSnapshot(
                name, currency, crs, others, site, wind, turbineTypes, turbines, infrastructure, dataFlaws, extensions);
    }

    public ParkSnapshot withSetting(String key, String value) {
        Map<String, String> changed = new HashMap<>(settings);
        changed.put(key, value);
        return withSettings(changed);
    }

    /** Returns this park with one new position for each turbine. */
    public ParkSnapshot withPositions(List<Position> positions) {
        List<TurbineData> moved = new ArrayList<>();
        for (int i = 0; i < turbines.size(); i++) {
            moved.add(turbines.get(i).at(positions.get(i)));
        }
        return withTurbines(moved);
    }

    public ParkSnapshot withTurbines(List<TurbineData> others) {
        return new ParkSnapshot(
                name, currency, crs, settings, site, wind, turbineTypes, others, infrastructure, dataFlaws, extensions);
    }

    public ParkSnapshot withSite(SiteData other) {
        return new ParkSnapshot(
                name,
                currency,
                crs,
                settings,
                other,
                wind,
                turbineTypes,
                turbines,
                infrastructure,
                dataFlaws,
                extensions);
    }

    public ParkSnapshot withInfrastructure(InfrastructureData other) {
        return new ParkSnapshot(
                name, currency, crs, settings, site, wind, turbineTypes, turbines, other, dataFlaws, extensions);
    }
}
