/** Importers of grids and pictures: terrain, resource grids and GeoTIFF. */
package org.cierzo.io.internal.grid;
