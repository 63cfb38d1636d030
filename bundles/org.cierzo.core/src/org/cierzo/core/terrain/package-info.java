/** Grids of terrain and wind, and the ground on which they let a hub stand. */
package org.cierzo.core.terrain;
