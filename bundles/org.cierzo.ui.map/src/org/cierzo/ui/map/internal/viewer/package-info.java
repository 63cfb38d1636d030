/** The GEF viewer and edit domain of a map: its viewport, its scene, and the pens that draw it. */
package org.cierzo.ui.map.internal.viewer;
