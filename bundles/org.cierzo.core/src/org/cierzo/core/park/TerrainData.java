package org.cierzo.core.park;

import java.util.Optional;

/**
 * The lie of the land.
 *
 * @param elevation in metres
 * @param roughness the roughness length, in metres
 * @noinstantiate
 */
public record TerrainData(Optional<GridData> elevation, Optional<GridData> roughness) {}
