/** Coordinate systems: reading their descriptions, projecting, and shifting between datums. */
package org.cierzo.core.crs;
