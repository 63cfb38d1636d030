/** Import and export of GIS layers: shapefiles, GeoPackage, GeoJSON, KML and DXF. */
package org.cierzo.io.internal.gis;
