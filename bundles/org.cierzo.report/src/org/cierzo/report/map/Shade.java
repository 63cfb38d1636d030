package org.cierzo.report.map;

import org.cierzo.report.draw.ColourScale;

/** Shaded ground, with the key to its colours. */
public record Shade(MapRaster raster, ColourScale scale) {}
