package org.cierzo.core.park;

import java.util.List;

/**
 * The ground of a park.
 *
 * @param parcels the boundary; with none, turbines may stand anywhere
 * @noinstantiate
 */
public record SiteData(
        List<AreaData> parcels,
        List<ForbiddenZoneData> forbiddenZones,
        List<CostZoneData> costZones,
        List<PictureData> pictures,
        TerrainData terrain) {

    public SiteData {
        parcels = List.copyOf(parcels);
        forbiddenZones = List.copyOf(forbiddenZones);
        costZones = List.copyOf(costZones);
        pictures = List.copyOf(pictures);
    }
}
