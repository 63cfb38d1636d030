/** Pens, colours and bitmaps, so that one picture can go to the screen, a PNG or an SVG. */
package org.cierzo.report.draw;
