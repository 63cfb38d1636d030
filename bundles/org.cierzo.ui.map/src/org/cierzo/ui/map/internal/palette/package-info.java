/** The built-in contributions to the palette. */
package org.cierzo.ui.map.internal.palette;
