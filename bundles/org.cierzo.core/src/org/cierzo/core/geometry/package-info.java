/** Shapes, distances and the spacing of hubs on the map. */
package org.cierzo.core.geometry;
